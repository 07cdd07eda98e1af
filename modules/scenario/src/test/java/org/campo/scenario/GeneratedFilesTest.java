package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.campo.input.testing.Fixtures;
import org.junit.jupiter.api.Test;

/** Holds the committed JSON Schema and tables of keys to the declarations, and rewrites them when it is asked to. */
class GeneratedFilesTest {
    private static final String COMMAND = "mvn -q test -pl modules/scenario -am -Dtest=GeneratedFilesTest"
            + " -Dsurefire.failIfNoSpecifiedTests=false -Dcampo.rewrite";
    private static final Pattern TABLE = Pattern.compile("(?s)(<!-- keys: (.*?) -->\n).*?(<!-- end of keys -->)");

    @Test
    void theSchemaFollowsTheDeclarations() throws IOException {
        hold(Fixtures.ROOT.resolve("config/scenario.schema.json"), JsonSchema.text());
    }

    @Test
    void theManualTablesEveryKeyOnce() throws IOException {
        Map<String, String> tables = KeyTables.all();
        List<String> marked = new ArrayList<>();
        for (Path page : pages()) {
            hold(page, TABLE.matcher(Files.readString(page)).replaceAll(place -> {
                marked.add(place.group(2));
                return "$1\n" + Matcher.quoteReplacement(tables.getOrDefault(place.group(2), "")) + "\n$3";
            }));
        }
        assertThat(marked)
                .as("the titles of the groups, each between <!-- keys: TITLE --> and <!-- end of keys --> in docs")
                .containsExactlyInAnyOrderElementsOf(tables.keySet());
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Fixtures.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Fixtures.ROOT.resolve("README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static void hold(Path file, String expected) throws IOException {
        if (Boolean.getBoolean("campo.rewrite") && !Files.readString(file).equals(expected)) {
            Files.writeString(file, expected);
        }
        assertThat(Files.readString(file).lines())
                .withFailMessage("%s is stale. Rewrite it with:%n%s", Fixtures.ROOT.relativize(file), COMMAND)
                .containsExactlyElementsOf(expected.lines().toList());
    }
}
