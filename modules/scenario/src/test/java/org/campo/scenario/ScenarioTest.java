package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.campo.coverage.CellPixel;
import org.campo.coverage.FastFading;
import org.campo.coverage.Handover;
import org.campo.coverage.Settings;
import org.campo.coverage.Shadowing;
import org.campo.site.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest extends InFolder {
    private Path scenario(String keys) {
        write("table.csv", lines("x,y,cell,power_dbm|0,0,a,-90|0,0,b,-95"));
        return write("scenario.yaml", lines("predictions: table.csv|" + keys));
    }

    @Test
    void takesAndListsTheDefaults() {
        Scenario scenario = Scenario.read(scenario("shadowing: {sigma_db: 6}"));

        assertThat(scenario.settings().thresholdDb()).isEqualTo(-12);
        assertThat(((CellPixel) scenario.site().pixel(0)).shadowing()).isEqualTo(new Shadowing(6, 0.5));
        assertThat(scenario.defaults())
                .contains(
                        entry("noise_dbm", "-100"),
                        entry("shadowing.correlation", "0.5"),
                        entry("pilot_fraction", "0.2"))
                .doesNotContainKey("shadowing.sigma_db");
    }

    @Test
    void readsJsonAndOverrides() {
        scenario("");
        Path json = write(
                "scenario.json",
                "{\"predictions\": \"table.csv\", \"coverage\": {\"threshold_db\": -9, \"probability\": 0.8}}");

        Settings settings = Scenario.read(json, Map.of("coverage.threshold_db", "-14", "solver.intervals", "[10, 20]"))
                .settings();

        assertThat(settings.thresholdDb()).isEqualTo(-14);
        assertThat(settings.probability()).isEqualTo(0.8);
        assertThat(settings.grid().intervals()).containsExactly(10, 20);
    }

    @Test
    void derivesTheNoiseFromTheBandwidth() {
        Path file = scenario("metric: sinr|bandwidth_hz: 1e7|noise_figure_db: 7|coverage: {threshold_db: 0}");

        double noiseMw = ((CellPixel) Scenario.read(file).site().pixel(0)).noiseMw();

        assertThat(noiseMw).isCloseTo(1.380649e-23 * 290 * 1e7 * 1000 * Math.pow(10, 0.7), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "shadowing: {sigma: 6}                 # line 2 # did you mean sigma_db?",
                "name: a|noise_dbm: loud               # line 3 # noise_dbm is \"loud\"; expected a number",
                "coverage: {probability: 90}           # line 2 # expected a number from 0 to 1",
                "solver: {method: fast}                # line 2 # one of auto, transform, qmc, grid, mean, moments",
                "name: a|name: b                       # line 3 # given twice",
                "name: [a                              # line 3 # not valid YAML",
                "metric: sinr|noise_dbm: -100          # line 1 # threshold_db is missing",
                "metric: sinr|coverage: {threshold_db: 0} # line 1 # noise_dbm is missing",
                "fading: {model: rice}                 # line 2 # k_factor is missing",
                "fading: {}|solver: {method: grid}     # line 3 # cannot take fast fading",
                "solver: {lower_limit: 0.1}            # line 2 # empty range",
                "handover: {}|metric: sinr|coverage: {threshold_db: 0} # line 2 # only the ratios of ecio add",
                "crs: EPSG:999999                      # line 2 # not a known",
                "network: {cells: table.csv}           # yaml   # exactly one of"
            })
    void namesThePlaceAndCauseOfABadKey(String keys, String place, String cause) {
        assertRefused(scenario(keys), "scenario.yaml", place, cause);
    }

    @Test
    void aLevelCountsAloneUnlessAThresholdIsStatedToo() {
        assertThat(Scenario.read(scenario("coverage: {level_dbm: -95}"))
                        .settings()
                        .thresholdDb())
                .isEqualTo(Settings.ANY);
        assertThat(Scenario.read(scenario("coverage: {level_dbm: -95, threshold_db: none}"))
                        .settings()
                        .levelDbm())
                .isEqualTo(-95);
        assertThat(Scenario.read(scenario("coverage: {level_dbm: -95, threshold_db: -9}"))
                        .settings()
                        .thresholdDb())
                .isEqualTo(-9);
    }

    @Test
    void readsHandoverAndFading() {
        Settings settings = Scenario.read(scenario("handover: {window_db: 6}|fading: {model: rice, k_factor: 5}"))
                .settings();

        assertThat(settings.handover()).isEqualTo(new Handover(3, 6));
        assertThat(settings.fading()).contains(new FastFading(5));
        assertThat(Scenario.read(scenario("fading: {model: rayleigh}"))
                        .settings()
                        .fading())
                .contains(new FastFading(0));
    }

    @Test
    void theFingerprintFollowsWhatShapesTheMap() {
        Optional<String> first = Scenario.read(scenario("")).fingerprint();

        assertThat(Scenario.read(scenario("# a remark|noise_dbm: -100.0|solver: {shard_pixels: 5}"))
                        .fingerprint())
                .isEqualTo(first);
        assertThat(Scenario.read(scenario("noise_dbm: -101")).fingerprint()).isNotEqualTo(first);
        Path file = scenario("");
        write("table.csv", lines("x,y,cell,power_dbm|0,0,a,-90|0,0,b,-96"));
        assertThat(Scenario.read(file).fingerprint()).isNotEqualTo(first);
    }
}
