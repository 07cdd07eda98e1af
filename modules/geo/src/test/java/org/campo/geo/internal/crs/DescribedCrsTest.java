package org.campo.geo.internal.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.campo.input.testing.Processes;
import org.campo.site.InputException;
import org.campo.site.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DescribedCrsTest {
    private static final String BRITISH = """
            GEOGCS["",DATUM["D_OSGB_1936",SPHEROID["",6377563.396,299.3249646]],UNIT["Degree",0.0174532925199433]]""";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {4326, 32632, 2097, 2263, 27572, 3857, 3413, 28992, 2056, 29873, 3078, 5514, 3035, 5070, 3994})
    void textWithoutACodeIsRecognisedInEveryDialect(int code) throws Exception {
        String all = Processes.outputOf(
                folder, "projinfo", "--single-line", "-o", "WKT1:ESRI,WKT1:GDAL,WKT2:2019", "EPSG:" + code);
        assertThat(all.lines().filter(line -> line.contains("[")))
                .hasSize(3)
                .allSatisfy(text -> assertThat(Crs.described(text.replaceAll(",(AUTHORITY|ID)\\[[^]]*]", ""), "a.prj")
                                .code())
                        .isEqualTo("EPSG:" + code));
    }

    @Test
    void aMapOfOnesOwnKeepsItsDatumsShiftAndCanBeReadAgain() {
        Crs own = Crs.described(BRITISH, "a.prj")
                .projectedBy("+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=1000 +y_0=-100000", "a.tif");
        Position london = new Position(-0.1, 51.5);
        assertThat(own.epsg()).isEmpty();
        assertThat(Crs.of(own.code()).project(london, null).x())
                .isCloseTo(Crs.of("EPSG:27700").project(london, null).x() - 399_000, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Projection UTM | not well-known text
            GEOGCS["a",DATUM["b" | cut short
            LOCAL_CS["site",UNIT["m",1]] | not on the earth
            GEOGCS["a",DATUM["Mine",SPHEROID["",6377397.155,299.15]]] | unknown datum "Mine"
            +proj=robin +datum=WGS84 | lacks its projection, "robin"
            +proj=longlat +ellps=bessel +nadgrids=my.gsb | +nadgrids=my.gsb
            EPSG:4978 | EPSG:4978 is not supported
            """)
    void whatCannotBePlacedIsRefusedByName(String text, String words) {
        assertThatThrownBy(() -> Crs.described(text, "a.prj"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.prj: ")
                .hasMessageContaining(words);
    }
}
