package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.campo.site.InputException;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever happens to a file, reading it ends in pixels or in a message. */
@Timeout(120)
class MutationTest extends InFolder {
    private static final List<String> SCRAPS = List.of(
            "", "\n", ",", ";", "\"", " ", "-", "0", "1e999", "nan", "9999999999", "\0", "°", "[", "{", "\t", ".");
    private static final String BUILDING =
            "{building: {walls: w.data, materials: m.list, transmitters: t.tx, receivers: r.rx}, noise_dbm:"
                    + " -90, coverage: {threshold_db: 0}}";
    private static final String NETWORK = "network: {cells: cells.csv, area: {polygon: area.geojson, pixel_m: 200}}";

    private static final Map<String, String> FILES = Map.ofEntries(
            Map.entry(
                    "cells.csv",
                    lines("Cell;Lat;Lon;Height (m);Frequency;EIRP"
                            + " (dBm);antenna|a;46°4'0\"N;11°7'0\"E;30,5;900 MHz;60;panel.msi")),
            Map.entry("panel.msi", PatternFileTest.msi("15 dBi")),
            Map.entry(
                    "area.geojson",
                    "{\"type\": \"Polygon\", \"coordinates\": [[[11.1, 46.06], [11.12, 46.06], [11.12, 46.07]]]}"),
            Map.entry("network.yaml", NETWORK),
            Map.entry("long.csv", lines("x,y,cell,power_dbm,sigma_db|0,0,a,-70.5,8|0,0,b,-80,8|10,0,a,-90,")),
            Map.entry(
                    "raw.jsonl",
                    "{\"x\": 0, \"y\": 0, \"mean_dbm\": [-94], \"a\": [[3.6]], \"noise_mw\": [1e-10],"
                            + " \"covariance_db2\": [[8]]}"),
            Map.entry(
                    "a.asc",
                    lines("ncols 2|nrows 2|xllcorner 0|yllcorner 0|cellsize 10|nodata_value 0|-70 -80|0 -90.5")),
            Map.entry("rasters.yaml", "predictions: {rasters: [{file: a.asc}]}"),
            Map.entry("building.yaml", BUILDING),
            Map.entry("w.data", lines("1|1 5 -9 0 5 9 0 5 9 3 5 -9 3 plaster|0")),
            Map.entry("m.list", lines("plaster 3 0.02 0.1 1 1|unused itu:marble 0.02")),
            Map.entry(
                    "t.tx",
                    lines("#TX1|Position: 0 0 1.5|Power: 36 dBmW Frequency: 1000 MHz|Angle 1: 0 Angle 2: 0"
                            + " Angle 3: 180|Radiation File: p.ant")),
            Map.entry("r.rx", lines("#RX1|Point A: 10 0 1.5 Point B: 0 0 0|RX Number: 1|Isotropic Gain: 0 dBi")),
            Map.entry(
                    "p.ant",
                    lines("1000|0 0 1 0 0 0|0 180 1 0 0 0|90 0 1 0 0 0|90 180 1 0 0 0|180 0 1 0 0 0|180 180 1 0 0 0")));

    @ParameterizedTest
    @CsvSource({
        "cells.csv, network.yaml",
        "panel.msi, network.yaml",
        "area.geojson, network.yaml",
        "network.yaml, network.yaml",
        "long.csv, long.csv",
        "raw.jsonl, raw.jsonl",
        "a.asc, rasters.yaml",
        "w.data, building.yaml",
        "m.list, building.yaml",
        "t.tx, building.yaml",
        "r.rx, building.yaml",
        "p.ant, building.yaml"
    })
    void aDamagedFileGivesAResultOrAMessage(String damaged, String scenario) {
        FILES.forEach(this::write);
        assertThat(Scenario.read(folder.resolve(scenario)).site().size()).isPositive();
        SplittableRandom random = new SplittableRandom(7);
        int refusals = 0;
        for (int round = 0; round < Integer.getInteger("campo.mutations", 150); round++) {
            StringBuilder text = new StringBuilder(FILES.get(damaged));
            for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(5), SCRAPS.get(random.nextInt(SCRAPS.size())));
            }
            write(damaged, text.toString());
            try {
                Site site = Scenario.read(folder.resolve(scenario)).site();
                assertThat(Arrays.stream(levelsDbm(site.pixel(site.size() - 1))))
                        .as("%s", text)
                        .allMatch(Double::isFinite);
            } catch (InputException refusal) {
                refusals++;
                assertThat(refusal.getMessage())
                        .as("%s", text)
                        .startsWith(folder.toString())
                        .doesNotContain("Exception");
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(refusals).isPositive();
    }
}
