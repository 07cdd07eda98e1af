package org.campo.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.campo.input.internal.Words;
import org.campo.outdoor.internal.cells.ScenarioTemplate;
import org.campo.report.internal.WholeFile;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code campo init}. */
@Command(
        name = "init",
        description = "Writes a commented scenario for a table of cells, to edit and then run.",
        sortOptions = false,
        footer = {"%nExample:", "  campo init cells.csv"})
final class InitCommand implements Runnable {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "CELLS", description = "A table of cells.")
    private Path table = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The scenario to write (default: beside the table, ending in .yaml).")
    private @Nullable Path out;

    @Override
    public void run() {
        Path scenario = out == null
                ? table.resolveSibling(String.valueOf(table.getFileName()).replaceFirst("(\\.[^.]*)?$", ".yaml"))
                : out;
        Path folder = scenario.toAbsolutePath().normalize().resolveSibling("");
        String text = ScenarioTemplate.scenarioFor(
                table, folder.relativize(table.toAbsolutePath().normalize()).toString());
        if (Files.exists(scenario)) {
            throw new InputException(
                    scenario.toString(), "is there already; remove it, or choose another name with --out");
        }
        WholeFile.write(scenario, file -> file.write(text.getBytes(StandardCharsets.UTF_8)));
        spec.commandLine()
                .getOut()
                .println("Wrote " + Words.printable(scenario.toString())
                        + ". Check its values, and give it to campo run.");
        spec.commandLine().getOut().flush();
    }
}
