package org.campo.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.campo.indoor.internal.building.PlanTemplate;
import org.campo.input.internal.Words;
import org.campo.outdoor.internal.cells.ScenarioTemplate;
import org.campo.report.internal.WholeFile;
import org.campo.site.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code campo init}. */
@Command(
        name = "init",
        description = "Writes a commented scenario for a table of cells or a DXF floor plan, to edit and then run.",
        footer = {"%nExample:", "  campo init cells.csv"})
final class InitCommand extends Subcommand implements Runnable {
    @Parameters(paramLabel = "INPUT", description = "A table of cells, or a .dxf plan, whose layers are listed.")
    private Path input = Path.of("");

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The scenario to write (default: beside the input, ending in .yaml).")
    private @Nullable Path out;

    @Override
    public void run() {
        Path scenario = out == null
                ? input.resolveSibling(String.valueOf(input.getFileName()).replaceFirst("(\\.[^.]*)?$", ".yaml"))
                : out;
        Path folder = scenario.toAbsolutePath().normalize().resolveSibling("");
        String text = scenarioFor(
                folder.relativize(input.toAbsolutePath().normalize()).toString());
        if (Files.exists(scenario)) {
            throw new InputException(
                    scenario.toString(), "is there already; remove it, or choose another name with --out");
        }
        WholeFile.writeText(scenario, text);
        out().println("Wrote " + Words.printable(scenario.toString())
                + ". Check its values, and give it to campo run.");
        out().flush();
    }

    private String scenarioFor(String name) {
        if (!PlanTemplate.isDrawing(input)) {
            return ScenarioTemplate.scenarioFor(input, name);
        }
        PlanTemplate plan = new PlanTemplate(input);
        out().print(plan.layerTable());
        out().flush();
        return plan.scenario(name);
    }
}
