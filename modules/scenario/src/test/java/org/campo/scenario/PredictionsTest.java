package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.LongStream;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Estimate;
import org.campo.coverage.MatrixPixel;
import org.campo.coverage.Method;
import org.campo.coverage.Server;
import org.campo.coverage.Settings;
import org.campo.coverage.Shadowing;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.qmc.ServingChances;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictionsTest extends InFolder {
    private static final String RAW = "{\"x\": 0, \"y\": 0, \"mean_dbm\": [-90, -95], \"a\": [[1, 2], [3, 4]], "
            + "\"noise_mw\": [1e-10, 2e-10], \"covariance_db2\": [[8, 1], [1, 9]]}";

    private Site read(String table) {
        return Scenario.read(write("table.csv", lines(table))).site();
    }

    @Test
    void gathersRowsInAnyOrderIntoARaster() {
        Site site = read("x,y,cell,power_dbm|10,0,b,-91|0,20,a,-80|10,0,a,-90|0,0,a,-70|10,20,a,-60");

        assertThat(LongStream.range(0, site.size()).mapToObj(site::position))
                .containsExactly(new Position(0, 20), new Position(10, 20), new Position(0, 0), new Position(10, 0));
        assertThat(levelsDbm(site.pixel(3))).containsExactly(new double[] {-90, -91}, within(1e-9));
        assertThat(site.layout().raster()).contains(new Raster(-5, 30, 10, 20, 2, 2));
    }

    @Test
    void scatteredPointsGiveNoRaster() {
        assertThat(read("x,y,cell,power_dbm|0,0,a,-90|3.3,17,a,-90|101,5,a,-90|47,90,a,-90")
                        .layout()
                        .raster())
                .isEmpty();
    }

    @Test
    void cellsOfOneSiteFadeAsOne() {
        MatrixPixel pixel =
                read("x,y,cell,site,power_dbm,sigma_db,pilot_fraction|0,0,a,S,-90,4,0.1|0,0,b,S,-91,6,|0,0,c,T,-92,,")
                        .pixel(0)
                        .toMatrix();

        assertThat(pixel.covarianceDb2(0, 1)).isEqualTo(4 * 6);
        assertThat(pixel.covarianceDb2(0, 2)).isEqualTo(4 * 8 * 0.5);
        assertThat(new double[] {pixel.coupling(2, 0), pixel.coupling(2, 1)}).containsExactly(10, 5);
    }

    @Test
    void sitesThatDifferInSigmaStayCellsAndEveryMethodAgreesWithTheirMatrix() {
        CellPixel pixel =
                (CellPixel) read("x,y,cell,site,power_dbm,sigma_db" + "|0,0,a,S,-100,2|0,0,b,S,-109,2|0,0,c,T,-102,4")
                        .pixel(0);
        Settings settings = Settings.forThresholdDb(-11);
        Estimate expected = new Solver(settings.withMethod(Method.QMC)).solve(pixel.toMatrix());

        assertThat(List.of(pixel.shadowingOf(0), pixel.shadowingOf(1)))
                .containsExactly(new Shadowing(2, 0.5), new Shadowing(4, 0.5));
        for (Method method : List.of(Method.MOMENTS, Method.QMC, Method.GRID)) {
            Estimate estimate = new Solver(settings.withMethod(method)).solve(pixel);
            assertThat(estimate.method()).isEqualTo(method);
            assertThat(estimate.probability()).isCloseTo(expected.probability(), within(2e-3));
        }
        assertThat(ServingChances.of(pixel, settings))
                .containsExactly(ServingChances.of(pixel.toMatrix(), settings), within(ServingChances.ERROR));
    }

    @Test
    void blankPowersAreCountedInOneWarning() {
        Scenario scenario = Scenario.read(write("table.csv", lines("x,y,cell,power_dbm|0,0,a,|1,0,a,NaN|2,0,a,-90")));

        assertThat(scenario.site().pixel(0).size()).isZero();
        assertThat(scenario.warnings()).singleElement().asString().contains("line 2 and 1 more row", "not heard");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "UTF-8        # \uFEFFx,y,cell,power_dbm|0,0,Città,-90.5",
                "UTF-16       # x\ty\tcell\tpower_dbm|0\t0\tCittà\t-90.5",
                "windows-1252 # X;Y;Cell;Power dBm\r|;;;\r|0;0;Città;-90,5\r",
                "UTF-8        # |cell , power_dbm, y, x|\"Città\", −90.5, 0, 0||"
            })
    void readsATableHoweverItWasSaved(String charset, String table) {
        Scenario scenario = Scenario.read(write("table.csv", lines(table).getBytes(Charset.forName(charset))));

        Server best = scenario.site().pixel(0).bestServer().orElseThrow();
        assertThat(scenario.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
        assertThat(best.cell()).isEqualTo("Città");
        assertThat(best.powerDbm()).isCloseTo(-90.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "x,y,cell|0,0,a                                # line 1 # no column for power_dbm",
                "x,y,cell,power_dbm|0,0,a,-90|0,1,a,weak       # line 3 # power_dbm is \"weak\"",
                "x,y,cell,power_dbm|0,0,a,-90,5                # line 2 # has 5 fields; expected 4",
                "x,y,cell,power_dbm|0,0,a,-90|0,1,a            # line 3 # has 3 fields",
                "x,y,cell,power_dbm|0,0,a,-90|0,0,a,-91        # line 3 # given twice",
                "x;y;cell;power_dbm|0;0;a;-90,5|1.000;0;a;-91  # line 3 # thousands",
                "x,y,cell,power_dbm|0,0,\"a,-90                # line 2 # not closed",
                "x,y,cell,power_dbm                            # csv    # no rows"
            })
    void namesThePlaceAndCauseOfABadRow(String table, String place, String cause) {
        assertRefused(write("table.csv", lines(table)), "table.csv", place, cause);
    }

    @Test
    void readsRawPixelsWithARowForEachLink() {
        MatrixPixel pixel =
                Scenario.read(write("raw.jsonl", RAW)).site().pixel(0).toMatrix();

        assertThat(pixel.coupling(1, 0)).isEqualTo(3);
        assertThat(pixel.noiseMw(1)).isEqualTo(2e-10);
        assertThat(pixel.covarianceDb2(1, 1)).isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "[3, 4] # [3] # must be 2 × 2",
                "[1, 9] # [2, 9] # symmetric",
                "2e-10 # 0 # noise_mw",
                "\"a\" # \"b\" # unknown key",
                "}# ] # not valid JSON",
                "-95 # -96 # given twice"
            })
    void namesTheLineOfABadRawPixel(String good, String bad, String cause) {
        assertRefused(write("raw.jsonl", RAW + "\n\n" + RAW.replace(good, bad)), "raw.jsonl, line 3", cause);
    }
}
