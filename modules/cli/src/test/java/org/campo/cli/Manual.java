package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.campo.input.testing.Fixtures;

/** The README and the pages under docs. */
final class Manual {
    private Manual() {}

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Fixtures.ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(Fixtures.ROOT.resolve("README.md")),
                            docs.filter(Files::isRegularFile).sorted())
                    .toList();
        }
    }

    /** The contents of every block of code in a language, of which there is at least one. */
    static List<String> blocks(String language) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : pages()) {
            Pattern.compile("(?s)```" + language + "\n(.*?)```")
                    .matcher(Files.readString(page))
                    .results()
                    .forEach(block -> blocks.add(block.group(1)));
        }
        assertThat(blocks).isNotEmpty();
        return blocks;
    }

    /** The commands in some lines that start with a program, each on one line and with no comment. */
    static Stream<String> commands(String lines, String program) {
        return lines.replace("\\\n", " ")
                .lines()
                .map(line -> line.replaceFirst(" +[#&].*", "").strip())
                .filter(line -> line.startsWith(program + " "));
    }
}
