package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.campo.coverage.Pixel;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.technique.BuildingSite;
import org.campo.indoor.internal.technique.StoredLink;
import org.campo.radio.internal.array.Element;
import org.campo.radio.internal.array.ElementRow;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.array.Taper;
import org.campo.radio.internal.field.Mount;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TechniquesTest extends InFolder {
    private static final Path OFFICES = Path.of(System.getProperty("campo.root"), "config/examples/two-offices.yaml");
    private static final String ARRAY = "{elements: 4x6, element: patch, taper: chebyshev, side_lobe_db: 25";

    private static Site offices(String key, String value) {
        return Scenario.read(OFFICES, Map.of("building.propagation.scattering", "0", key, value))
                .site();
    }

    private Pixel openSpace(String technique, String sectors) {
        return Scenario.read(write(
                        "s.yaml",
                        lines("building:|  frequency_mhz: 1000|  power_dbm: 0|  technique: " + technique
                                + "|  angles_deg: [0, 0, 0]|  sectors_deg: " + sectors
                                + "|  array: {elements: 1x4, element: isotropic}|  receivers:"
                                + " [{from: [10, 0, 0]}]|  transmitters: [{position: [0, 0,"
                                + " 0]}]|noise_dbm: -200|coverage: {threshold_db: 0}")))
                .site()
                .pixel(0);
    }

    @ParameterizedTest
    @CsvSource({
        "siso, 1",
        "selection, 1",
        "equal-gain, 4",
        "maximum-ratio, 4",
        "switched, 4",
        "sdma, 2",
        "radial, 4",
        "rays, 4",
        "best-sdma, 2"
    })
    void inOpenSpaceEachTechniqueHasItsDerivedGainAtEqualPower(String technique, double gain) {
        assertThat(levelsDbm(openSpace(technique, "[[0, 0], [45, 0]]"))[0])
                .isCloseTo(-52.4478 + 10 * Math.log10(gain), within(0.01));
    }

    @Test
    void withSdmaTheOtherSectorsSideLobeInterferes() {
        double half = Math.PI / 2 * Math.sqrt(0.5);

        assertThat(openSpace("sdma", "[[0, 0], [45, 0]]")
                        .bestServer()
                        .orElseThrow()
                        .ratioDb())
                .isCloseTo(-20 * Math.log10(Math.abs(Math.sin(4 * half) / (4 * Math.sin(half)))), within(0.01));
    }

    @Test
    void aBeamAppliedToStoredPathsIsThatBeamTraced() {
        Site traced = offices(
                "building.transmitters",
                "[{position: [2.5, 2.5, 2.7], angles_deg: [10, 80, 30], antenna: " + ARRAY
                        + ", steer_deg: [25, -35]}}]");
        Building isotropic = ((BuildingSite) offices("name", "plain")).building();
        PlanarArray array = new PlanarArray(
                Element.PATCH,
                new ElementRow(4, 0.5, Taper.CHEBYSHEV, 25),
                new ElementRow(6, 0.5, Taper.CHEBYSHEV, 25));
        for (int rx = 0; rx < 24; rx += 3) {
            StoredLink link = new StoredLink(
                    array,
                    new Mount(10, 80, 30),
                    isotropic.raysTo(isotropic.receiver(rx).position()).get(0),
                    Optional.empty());

            assertThat(20 + 10 * Math.log10(link.gainOf(array.steered(PlanarArray.direction(25, -35)))))
                    .isCloseTo(levelsDbm(traced.pixel(rx))[0], within(1e-6));
        }
    }

    @Test
    void theBestBeamIsNeverWeakerThanTheRadialOneAndWinsBehindCabinets() {
        Site best = offices("building.technique", "best");
        Site radial = offices("building.technique", "radial");

        DoubleSummaryStatistics gainsDb = IntStream.range(0, 48)
                .mapToDouble(i -> levelsDbm(best.pixel(i / 2))[i % 2] - levelsDbm(radial.pixel(i / 2))[i % 2])
                .summaryStatistics();

        assertThat(gainsDb.getMin()).isGreaterThanOrEqualTo(0);
        assertThat(gainsDb.getMax()).isGreaterThan(3);
    }

    @Test
    void anOutdoorCellTakesAnArrayWithItsGainAndTilt() {
        write("cells.csv", lines("x,y,height_m,azimuth_deg,tilt_deg,antenna|0,0,1001.5,90,45,column"));
        Path scenario = write(
                "s.yaml",
                lines("network:|  cells: cells.csv|  arrays: {column: {elements: 8x1, element: isotropic}}| "
                        + " propagation: {model: free-space}"
                        + "|  defaults: {frequency_mhz: 1000, power_dbm: 40, pilot_fraction: 1}|  area:"
                        + " {bounds: [995, -5, 1005, 5], pixel_m: 10}"));

        assertThat(levelsDbm(Scenario.read(scenario).site().pixel(0))[0])
                .isCloseTo(40 + 10 * Math.log10(8) - 92.4478 - 10 * Math.log10(2), within(0.01));
    }
}
