package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.campo.site.Raster;
import org.campo.site.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelSizeTest extends InFolder {
    /** At 60° Mercator doubles both ways, and the plate carrée only eastwards. A US survey foot is 1200/3937 m. */
    @ParameterizedTest
    @CsvSource({
        "3857, 60, 15, 1000, 1000, 0.1",
        "4087, 60, 15, 1000, 500, 0.6",
        "2263, 40.7, -74, 1640.41667, 1640.41667, 1e-6",
        "32633, 60, 15, 500, 500, 0"
    })
    void aPixelIsMeasuredOnTheGround(int code, double lat, double lon, double width, double height, double percent) {
        write("cells.csv", lines("lat,lon,height_m,frequency_mhz,eirp_dbm|" + lat + "," + lon + ",30,900,55"));
        String network = "network: {cells: cells.csv, crs: " + code + ", area: {pixel_m: 500}}";
        Raster raster =
                Scenario.read(write("a.yaml", network)).site().layout().raster().orElseThrow();
        assertThat(raster.pixelWidth()).isCloseTo(width, withinPercentage(percent));
        assertThat(raster.pixelHeight()).isCloseTo(height, withinPercentage(percent));
    }
}
