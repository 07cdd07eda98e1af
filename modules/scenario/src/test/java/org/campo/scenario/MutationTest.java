package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.campo.scenario.InFolder.levelsDbm;
import static org.campo.scenario.InFolder.lines;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.campo.input.testing.Mutations;
import org.campo.input.testing.Sample;
import org.campo.site.Scenario;
import org.campo.site.Site;

/** Whatever happens to a file, reading it ends in pixels or in a message. */
class MutationTest extends Mutations {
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
            Map.entry("panel.adf", lines(PatternFileTest.NSMA)),
            Map.entry("nsma.csv", lines("x,y,frequency_mhz,power_dbm,antenna|0,0,900,43,panel.adf")),
            Map.entry(
                    "area.geojson",
                    "{\"type\": \"Polygon\", \"coordinates\": [[[11.1, 46.06], [11.12, 46.06], [11.12, 46.07]]]}"),
            Map.entry("network.yaml", NETWORK),
            Map.entry(
                    "lte.csv",
                    lines("x,y,RAT,EARFCN,emission,duplex,RS power|0,0,4G,6300,8M97G7W,FDD,18|0,0,LTE,39150,,,15")),
            Map.entry(
                    "lte.yaml",
                    "{technology: lte, network: {cells: lte.csv, carrier_mhz: [806, 2350]},"
                            + " receiver: {environment: indoor}, coverage: {preset: fcc-4g, rsrq_db: -15}}"),
            Map.entry(
                    "rsrp.csv",
                    lines("x,y,cell,rsrp,carrier_mhz,bandwidth_mhz,spacing_khz|0,0,a,-90,3500,40,30|0,0,b,-80,700,,")),
            Map.entry("nr.yaml", "{technology: nr, predictions: rsrp.csv, coverage: {preset: fcc-5g-7-1}}"),
            Map.entry("people.csv", lines("x,y,population|1,1,250|12,3,7.5")),
            Map.entry("people.asc", lines("ncols 2|nrows 1|xllcorner -3|yllcorner 0|cellsize 8|40 2.5")),
            Map.entry(
                    "people.json",
                    "{\"properties\": {\"name\": \"a\", \"pop\": 9}, \"geometry\": {\"type\": \"Polygon\","
                            + " \"coordinates\": [[[-9, -2], [12, -2], [12, 30]]]}}"),
            Map.entry("points.yaml", "{predictions: long.csv, population: people.csv}"),
            Map.entry("squares.yaml", "{predictions: long.csv, population: people.asc}"),
            Map.entry("shapes.yaml", "{predictions: long.csv, population: people.json, regions: people.json}"),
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
                            + " Angle 3: 180")),
            // A pattern is integrated over the sphere when it is read, so only its own sample has one.
            Map.entry("pattern.yaml", BUILDING.replace("t.tx", "p.tx")),
            Map.entry("p.tx", lines("#TX1|Position: 0 0 1.5|Power: 36 dBmW Frequency: 1000 MHz|Radiation File: p.ant")),
            Map.entry("r.rx", lines("#RX1|Point A: 10 0 1.5 Point B: 0 0 0|RX Number: 1|Isotropic Gain: 0 dBi")),
            Map.entry(
                    "p.ant",
                    lines("1000|0 0 1 0 0 0|0 180 1 0 0 0|90 0 1 0 0 0|90 180 1 0 0 0|180 0 1 0 0 0|180 180 1 0 0 0")));

    @Override
    protected List<Sample> samples() {
        return List.of(
                sample("cells.csv", "network.yaml"),
                sample("panel.msi", "network.yaml"),
                sample("panel.adf", "nsma.csv"),
                sample("area.geojson", "network.yaml"),
                sample("network.yaml", "network.yaml"),
                sample("lte.csv", "lte.yaml"),
                sample("lte.yaml", "lte.yaml"),
                sample("rsrp.csv", "nr.yaml"),
                sample("long.csv", "long.csv"),
                sample("people.csv", "points.yaml"),
                sample("people.asc", "squares.yaml"),
                sample("people.json", "shapes.yaml"),
                sample("raw.jsonl", "raw.jsonl"),
                sample("a.asc", "rasters.yaml"),
                sample("w.data", "building.yaml"),
                sample("m.list", "building.yaml"),
                sample("t.tx", "building.yaml"),
                sample("r.rx", "building.yaml"),
                sample("p.ant", "pattern.yaml"));
    }

    /** One of the files, read through a scenario that leads to it. */
    private static Sample sample(String damaged, String scenario) {
        Sample sample = Sample.of(damaged, FILES.get(damaged), through(scenario));
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            sample = sample.beside(file.getKey(), file.getValue());
        }
        return sample;
    }

    /** Reads the scenario of this name beside a sample, as far as its last pixel. */
    static Sample.Reader through(String scenario) {
        return file -> {
            Scenario read = Scenario.read(file.resolveSibling(scenario));
            read.census()
                    .ifPresent(census -> assertThat(
                                    census.count(new BitSet()).map().population())
                            .isFinite());
            Site site = read.site();
            assertThat(Arrays.stream(levelsDbm(site.pixel(site.size() - 1)))).allMatch(Double::isFinite);
        };
    }
}
