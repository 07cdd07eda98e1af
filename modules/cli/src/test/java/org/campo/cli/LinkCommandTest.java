package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.cli.Invocation.campo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkCommandTest {
    private static Invocation link(String flags) {
        return campo((Object[]) ("link --json " + flags).split(" "));
    }

    @Test
    void givesTheNotesPublishedRayleighOutage() throws IOException {
        JsonNode outages = link("--received-dbm -10 --sensitivity-dbm -18.239 --k-factor 0")
                .json()
                .get("outages");

        assertThat(outages.get(1).get("fading").asText()).isEqualTo("rayleigh");
        assertThat(outages.get(1).get("outage").asDouble()).isCloseTo(0.139, within(5e-4));
        assertThat(outages.get(2).get("outage"))
                .as("Rice with K = 0")
                .isEqualTo(outages.get(1).get("outage"));
        assertThat(outages.get(0).get("outage").asDouble()).as("Φ(−8.239 / 8)").isCloseTo(0.15153, within(1e-4));
    }

    @Test
    void anApertureGathersItsShareOfTheSphere() throws IOException {
        JsonNode paths = link("--frequency-mhz 4000 --power-w 10 --tx-gain-dbi 20 --rx-area-m2 2 --efficiency 0.5"
                        + " --loss-db 3 --distance-m 1000 --exponent 4")
                .json()
                .get("paths");

        double freeDbm = 10 * Math.log10(10_000 * 100 / (4 * Math.PI * 1e6)) - 3;
        assertThat(paths.get(0).get("received_dbm").asDouble()).isCloseTo(freeDbm, within(1e-9));
        assertThat(paths.get(1).get("received_dbm").asDouble())
                .as("a decade past the break")
                .isCloseTo(freeDbm - 20, within(1e-9));
    }

    @Test
    void atEachRangeTheOutageIsWhatTheReliabilityLeaves() throws IOException {
        String budget = "--frequency-mhz 900 --power-dbm 55 --model hata --sensitivity-dbm -102 --k-factor 4"
                + " --reliability 0.95";
        JsonNode ranges = link(budget).json().get("outages");

        assertThat(ranges).hasSize(5);
        for (int law = 0; law < ranges.size(); law++) {
            JsonNode there = link(budget + " --distance-m " + ranges.get(law).get("range_m"))
                    .json();
            assertThat(there.get("outages").get(law).get("outage").asDouble()).isCloseTo(0.05, within(1e-6));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "--frequency-mhz 900 # --power-dbm",
                "--received-dbm -80 --reliability 1 # --reliability is",
                "--received-dbm -80 --distance-m 5 # one or the other",
                "--frequency-mhz NaN --power-w 1 --distance-m 5 # --frequency-mhz is"
            })
    void refusesWhatIsImpossible(String flags, String cause) {
        link(flags).refused(cause);
    }
}
