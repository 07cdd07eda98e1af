package org.campo.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.campo.engine.CoverageMap;
import org.campo.engine.Summary;
import org.campo.engine.internal.layer.Layer;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.report.internal.Messages;
import org.campo.report.internal.ResultTable;
import org.campo.report.internal.Totals;
import org.campo.report.internal.WholeFile;
import org.campo.report.internal.picture.MapPicture;
import org.campo.site.Scenario;

/** report.html: one page that needs no network and runs no script. */
final class ReportHtml {
    private static final int MOST_CELLS = 20;
    private static final int MOST_REGIONS = 50;
    private static final String HEAD = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            <style>
              body { font: 16px/1.5 system-ui, sans-serif; color: #1f2328; max-width: 72rem; margin: 2rem auto }
              body { padding: 0 1rem; overflow-wrap: anywhere }
              img { max-width: 100% }
              h2 { margin-top: 2rem; font-size: 1.2rem }
              table { border-collapse: collapse; font-variant-numeric: tabular-nums }
              td, th { text-align: left; padding: .25rem 2rem .25rem 0; border-bottom: 1px solid #e4e7eb }
            </style>
            """;

    private ReportHtml() {}

    static void write(
            CoverageMap map,
            List<Layer> layers,
            Function<Layer, byte[]> png,
            ResultTable servers,
            Totals totals,
            Optional<ResultTable> regions,
            Path file) {
        Scenario scenario = map.scenario();
        Summary summary = map.summary();
        StringBuilder page = new StringBuilder(HEAD)
                .append("<title>")
                .append(escaped(scenario.name()))
                .append("</title>\n");
        section(
                page,
                "Covered",
                Stream.of(
                                totals.areaInWords().map(area -> List.of("Area", area)).stream(),
                                totals.peopleInWords().map(people -> List.of("People", people)).stream(),
                                totals.leftOut().stream().map(remark -> List.of("Left out", remark)))
                        .flatMap(rows -> rows));
        layers.forEach(layer -> page.append("<img alt=\"")
                .append(escaped(scenario.name() + ". " + MapPicture.caption(map, layer)))
                .append("\" src=\"data:image/png;base64,")
                .append(Base64.getEncoder().encodeToString(png.apply(layer)))
                .append("\">\n"));
        section(
                page,
                "Figures",
                Stream.of(
                        List.of("Covered", Numbers.percent(summary.covered(), summary.pixels() - summary.failed())),
                                List.of("Pixels", Numbers.count(summary.pixels())),
                        List.of("Too close to call", Numbers.count(summary.tooCloseToCall())),
                                List.of("With no signal", Numbers.count(summary.noSignal())),
                        List.of("Failed", Numbers.count(summary.failed())),
                                List.of(
                                        "Largest numerical error",
                                        String.format(Locale.ROOT, "%.2g", summary.largestError()))));
        regions.ifPresent(table -> addRegions(page, table, !Double.isNaN(totals.population())));
        section(page, "Warnings", Messages.warningsOf(map).stream().map(List::of));
        section(
                page,
                "Assumed, as nobody stated them",
                scenario.defaults().entrySet().stream().map(entry -> List.of(entry.getKey(), entry.getValue())));
        section(
                page,
                "The cells with the least of their ground covered",
                servers.least("covered_fraction", MOST_CELLS).shown().stream());
        section(
                page,
                "Settings",
                scenario.settingsUsed().entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), Notes.inWords(entry.getValue()))));
        WholeFile.writeText(file, page.append("</html>\n").toString());
    }

    private static void addRegions(StringBuilder page, ResultTable regions, boolean withPeople) {
        ResultTable least =
                regions.least(withPeople ? "population_covered_fraction" : "covered_fraction", MOST_REGIONS);
        List<List<String>> rows = new ArrayList<>();
        rows.add(withPeople ? List.of("Region", "Area covered", "People covered") : List.of("Region", "Area covered"));
        for (JsonNode region : least.toJson()) {
            Totals covered = Totals.of(region);
            if (covered.areaKm2() == 0 && !(covered.population() > 0)) {
                continue;
            }
            rows.add(Stream.of(
                            Optional.of(region.path("region").asText()), covered.areaInWords(), covered.peopleInWords())
                    .flatMap(Optional::stream)
                    .toList());
        }
        section(
                page,
                "The regions with the least of their " + (withPeople ? "people" : "ground") + " covered",
                rows.stream());
    }

    private static void section(StringBuilder page, String title, Stream<List<String>> rows) {
        String body = rows.map(row ->
                        row.stream().map(ReportHtml::escaped).collect(Collectors.joining("<td>", "<tr><td>", "\n")))
                .collect(Collectors.joining());
        page.append(body.isEmpty() ? "" : "<h2>" + title + "</h2>\n<table>\n" + body + "</table>\n");
    }

    private static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(Words.printable(text));
    }
}
