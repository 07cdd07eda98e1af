package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.campo.coverage.CellPixel;
import org.campo.coverage.Pixel;
import org.campo.site.Position;
import org.campo.site.Raster;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkTest extends InFolder {
    private static final double FREE_SPACE_AT_1_KM_AND_1_GHZ_DB = 92.4478;
    private static final String ONE_PIXEL_EAST = "area: {bounds: [995, -5, 1005, 5], pixel_m: 10}";

    private Path scenario(String cells, String keys) {
        write("cells.csv", lines(cells));
        return write(
                "scenario.yaml",
                lines("network:|  cells: cells.csv|  propagation: {model: free-space}|  " + keys.replace("|", "|  ")));
    }

    private static Pixel pixelAt(Site site, double x, double y) {
        Raster raster = site.layout().raster().orElseThrow();
        return site.pixel((long) ((raster.north() - y) / raster.pixelHeight()) * raster.columns()
                + (long) ((x - raster.west()) / raster.pixelWidth()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "eirp_dbm,pilot_fraction                 # 60,0.1      # 50",
                "erp_dbw,pilot_fraction                  # 30,0.1      # 52.15",
                "power_dbm,gain_dbi,loss_db,pilot_fraction # 43,17,2,1 # 58",
                "power_w,gain_dbi,pilot_fraction         # 10,15,0.1   # 45",
                "pilot_power_dbm,gain_dbi,pilot_fraction # 33,17,0.1   # 50"
            })
    void everyWayToStateThePowerGivesThePilotsEirp(String columns, String values, double pilotDbm) {
        Path file = scenario("x,y,height_m,frequency_mhz," + columns + "|0,0,1.5,1000," + values, ONE_PIXEL_EAST);

        assertThat(levelsDbm(Scenario.read(file).site().pixel(0))[0])
                .isCloseTo(pilotDbm - FREE_SPACE_AT_1_KM_AND_1_GHZ_DB, within(1e-3));
    }

    @Test
    void mapsHeadersFiltersRowsAndFillsGaps() {
        Path file = scenario(
                "Name,x,y,Dir,Tech|east,0,0,90,3G|west,0,0,270,3G|other,0,0,90,4G",
                ONE_PIXEL_EAST + "|columns: {cell: Name, azimuth_deg: Dir}|where: {Tech: 3G}"
                        + "|defaults: {height_m: 1.5, frequency_hz: 1e9, eirp_dbm: 60, pilot_fraction: 1}");

        CellPixel pixel = (CellPixel) Scenario.read(file).site().pixel(0);

        double aheadDbm = 60 - FREE_SPACE_AT_1_KM_AND_1_GHZ_DB;
        assertThat(levelsDbm(pixel)).containsExactly(new double[] {aheadDbm, aheadDbm - 25}, within(1e-3));
        assertThat(pixel.cells().sites()).isEqualTo(1);
    }

    @Test
    void onlyCellsOnTheChosenCarrierInterfere() {
        String cells = "x,y,frequency_mhz,eirp_dbm|0,0,900,60|9,0,900,60|0,0,2100,60";

        assertRefused(scenario(cells, ONE_PIXEL_EAST), "carrier_mhz", "900 MHz (2 cells), 2100 MHz (1 cell)");
        assertThat(Scenario.read(scenario(cells, "carrier_mhz: 900"))
                        .site()
                        .pixel(0)
                        .size())
                .isEqualTo(2);
    }

    @Test
    void aPixelOnTheMastIsFinite() {
        Path file = scenario("x,y,height_m,azimuth_deg,frequency_mhz,eirp_dbm|1000,0,1.5,0,1000,60", ONE_PIXEL_EAST);

        assertThat(levelsDbm(Scenario.read(file).site().pixel(0))[0]).isBetween(-10.0, 30.0);
    }

    /** Two masts 0.02° apart on a parallel, the first aimed at the second. */
    @ParameterizedTest
    @CsvSource({"51.5, -0.01", "0, 30", "-33.9, 151.2", "60, 11.99", "-16.8, 179.99"})
    void theGroundIsTheSameAcrossGreenwichTheEquatorAndZoneEdges(double latitude, double longitude) {
        double east = Math.IEEEremainder(longitude + 0.02, 360);
        Path file = scenario(
                "lat,lon,azimuth_deg|" + latitude + "," + longitude + ",57.5|" + latitude + "," + east + ",0",
                "area: {pixel_m: 0.1}|defaults: {height_m: 1.5, frequency_mhz: 1000, eirp_dbm: 60, pilot_fraction: 1}");
        Site site = Scenario.read(file).site();
        Position second = site.layout().masts().get(1);

        double sine = Math.sin(Math.toRadians(latitude));
        double apartKm =
                Math.toRadians(0.02) * 6378.137 * Math.sqrt((1 - sine * sine) / (1 - 0.00669438 * sine * sine));
        double halfPowerDbm = 60 - 3 - FREE_SPACE_AT_1_KM_AND_1_GHZ_DB - 20 * Math.log10(apartKm);
        assertThat(levelsDbm(pixelAt(site, second.x(), second.y()))[0]).isCloseTo(halfPowerDbm, within(0.01));
    }

    @Test
    void extrapolationIsWarnedOfOnceWithCounts() {
        Scenario scenario = Scenario.read(
                write("cells.csv", lines("x,y,height_m,frequency_mhz,eirp_dbm|0,0,12,2140,60|500,0,40,2140,60")));

        assertThat(scenario.defaults()).containsEntry("network.propagation.model", "cost231");
        assertThat(scenario.warnings())
                .singleElement()
                .asString()
                .contains("2140 MHz is outside 1500-2000", "1 of 2 antennas");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "x,y,eirp_dbm|0,0,60                                    # line 1 # frequency_mhz",
                "x,y,frequency_mhz|0,0,900                              # line 1 # eirp_dbm or erp_dbw",
                "lat,lon,frequency_mhz,eirp_dbm|151,-33,900,60          # line 2 # lat is \"151\"",
                "x,y,frequency_mhz,eirp_dbm|0,0,9e8,60                  # line 2 # frequency_mhz is \"9e8\"",
                "x,y,frequency_mhz,eirp_dbm,antenna|0,0,900,60,none.msi # line 2 # none.msi",
                "cell,site,x,y,frequency_mhz,eirp_dbm|a,S,0,0,900,60|a,S,5,0,900,61 # line 3 # given twice"
            })
    void namesThePlaceAndCauseOfABadCell(String cells, String place, String cause) {
        assertRefused(scenario(cells, ONE_PIXEL_EAST), "cells.csv", place, cause);
    }
}
