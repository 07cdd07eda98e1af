package org.campo.input.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.campo.input.internal.table.TableFiles.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.campo.input.internal.Archive;
import org.campo.input.internal.Notes;
import org.campo.input.internal.Range;
import org.campo.input.testing.Packed;
import org.campo.site.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every expected number follows from the definition of its unit. */
class TableTest {
    private static final byte[] PLAIN = bytes("cell,height_m\né,30\n");

    @TempDir
    Path folder;

    private final Notes notes = new Notes();

    private List<List<Object>> read(String name, byte[] content) throws IOException {
        return TableFiles.read(Files.write(folder.resolve(name), content), Optional.empty(), notes);
    }

    private double named(String name, String header, String value) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "a;" + header + "\n1;" + value + "\n");
        try (Table table = Table.open(file, List.of("a", header)::contains, notes)) {
            Term term = Term.of(name, name.split("_", -1)[0]);
            Columns columns = new Columns(table, List.of(term), Map.of(name, header), notes);
            return table.next().number(columns.of(name), Range.from(-1e9, 1e9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            height_m      | AntHeightFt                   | 100  | 30.48
            height_m      | ANTHEIGHTFT                   | 100  | 30.48
            height_m      | heightftagl                   | 100  | 30.48
            height_m      | HeightAGLft                   | 100  | 30.48
            height_m      | height_ft_agl                 | 100  | 30.48
            height_m      | Height (ft) above ground      | 100  | 30.48
            height_m      | Height in feet                | 100  | 30.48
            height_m      | Feet above ground level       | 100  | 30.48
            height_m      | Height [AGL, ft.]             | 100  | 30.48
            height_m      | Height/cm                     | 3000 | 30
            height_m      | Height (in)                   | 100  | 2.54
            height_m      | Height (mAGL)                 | 30   | 30
            height_m      | Rad Center                    | 30   | 30
            height_m      | heightleft                    | 30   | 30
            height_m      | Height (antenna)              | 30   | 30
            eirp_dbm      | eirpdbw                       | 25   | 55
            eirp_dbm      | EIRPdBW                       | 25   | 55
            eirp_dbm      | eirpw                         | 10   | 40
            eirp_dbm      | TxPwrW                        | 10   | 40
            eirp_dbm      | EIRP dBW max                  | 25   | 55
            eirp_dbm      | EIRP_MW                       | 100  | 20
            eirp_dbm      | eirpnew                       | 55   | 55
            eirp_dbm      | PowerW_DL                     | 10   | 40
            eirp_dbm      | eirpdbw2                      | 25   | 55
            eirp_dbm      | Power (EIRP)                  | 55   | 55
            erp_dbw       | ERP (kW)                      | 10   | 40
            erp_dbw       | ERP (dBk)                     | 10   | 40
            erp_dbw       | ERP (Watts)                   | 10   | 10
            frequency_mhz | dlfreqkhz                     | 9e5  | 900
            frequency_mhz | Frequency (GHz) DL            | 0.9  | 900
            azimuth_deg   | Azimuth (gon)                 | 100  | 90
            azimuth_deg   | Azimuth (° true)              | 100  | 100
            x             | Easting (km)                  | 2.5  | 2500
            x             | x_ft                          | 100  | 30.48
            """)
    void aStatedUnitIsHonoured(String name, String header, String value, double expected) throws IOException {
        assertThat(named(name, header, value)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            height_m    | Height (storeys)             | unit
            height_m    | Height (dBm)                 | unit
            eirp_dbm    | EIRP (dBm/MHz)               | unit
            eirp_dbm    | EIRP (0.1 dBm)               | unit
            eirp_dbm    | EIRP (dBµV/m)                | unit
            eirp_dbm    | eirp_dbm_x10                 | unit
            eirp_dbm    | Eirp (MW)                    | unit
            azimuth_deg | Azimuth (magnetic)           | unit
            height_m    | Height AMSL (m)              | sea level
            height_m    | height_masl                  | sea level
            height_m    | HeightMSLft                  | sea level
            height_m    | Height (m a.s.l.)            | sea level
            height_m    | Metres above mean sea level  | sea level
            height_m    | HAAT                         | average terrain
            """)
    void whatCannotBeHonouredIsRefused(String name, String header, String cause) {
        assertThatThrownBy(() -> named(name, header, "1"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(header, cause);
    }

    @Test
    void aColumnIsNotGuessedPastWordsThatMayChangeItsMeaning() {
        assertThatThrownBy(() -> read("t.csv", bytes("cell,Height (site)\na,400")))
                .hasMessageContaining("brackets");
    }

    @Test
    void aRemarkInBracketsIsPointedOut() throws IOException {
        assertThat(named("height_m", "Height (as built, 2020)", "30")).isEqualTo(30);
        assertThat(notes.warnings()).singleElement().asString().contains("remark");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lat;lon                                                          | 46-04-30 S;009-02-15.0 E
            lat;lon                                                          | -46-04-30;9-2-15
            Lat (WGS84);Long (WGS 84)                                        | 46-04-30.0-S;E9-02.25
            lat;lon                                                          | 460430S;0090215.0E
            lat;lon                                                          | 46S0430;009E021500
            lat;lon                                                          | 46d04m30s S;9d02m15s
            lat_deg;lat_min;lat_sec;lon_deg;lon_min;lon_sec                  | -46;4;30;9.0;2;15
            LatD;LatM;LatS;LatH;LongD;LongM;LongS;LongH                      | 46;4;30;S;9;2;15;E
            lat_degrees;lat_minutes;lat_direction;long_degrees;long_minutes  | 46;4,5;South;9;2,25
            Lat (°);Lat (');Lat ('');Lon (°);Lon (');Lon ('')                | -46;4;30;9;2;15
            lat;lat_ref;lon;lon_ref                                          | 46.075;S;9.0375;E
            lat;lon;lat_deg;lat_min;lat_sec                                  | -46.075;9.0375;46;4;30
            lat;lon;lat_min;lat_max                                          | -46.075;9.0375;-47;-46
            """)
    void anglesAreReadInTheUsualSpellings(String header, String values) throws IOException {
        assertThat(read("t.csv", bytes("cell;" + header + "\na;" + values)))
                .containsExactly(List.of("a", -46.075, 9.0375));
    }

    @Test
    void partsKeepTheSignOfZeroDegreesAndMustFitTogether() throws IOException {
        String header = "cell,lon_deg,lon_min,lon_sec\n";
        assertThat(read("t.csv", bytes(header + "a,-0,30,0"))).containsExactly(List.of("a", -0.5));
        assertThat(read("t.csv", bytes("cell,lon\na,0E300000"))).containsExactly(List.of("a", 0.5));
        for (String parts : List.of("9.5,30,0", "9,60,0", "9,-2,0", "9,2,", "9,,5")) {
            assertThatThrownBy(() -> read("t.csv", bytes(header + "a," + parts)))
                    .hasMessageContaining("line 2");
        }
        assertThatThrownBy(() -> read("t.csv", bytes("cell,Latitude (NAD27)\na,40")))
                .hasMessageContaining("WGS 84");
    }

    @ParameterizedTest
    @ValueSource(strings = {"book.xls", "book.xlsx", "xlsx named.xls"})
    void aWorkbookIsReadAsItIsShown(String name) throws IOException {
        assertThat(read(name, name.equals("book.xls") ? TableFiles.xls() : Packed.zip(TableFiles.xlsxParts())))
                .containsExactly(List.of("007", 46.5, 30.48, 0.125), List.of("008", 46.5, 30.48, 0.5));
        assertThat(String.join("\n", notes.warnings())).contains("\"Cells\" is read", "line 3: the row is hidden");
        assertThat(TableFiles.read(folder.resolve(name), Optional.of("old"), notes))
                .isEmpty();
        assertThatThrownBy(() -> TableFiles.read(folder.resolve(name), Optional.of("Cels"), notes))
                .hasMessageContaining("did you mean Cells?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.15  | 9   |                   | 15%
            15    | 164 | 0"%"              | 15 %
            15    | 164 | 0\\%              | 15 %
            2.26  | 164 | [Red]0.0;-0.0     | 2.26
            2.26  | 164 | 0.0E+00           | 2.26
            2.26  | 164 | General           | 2.26
            30    | 164 | 0" days"          | 30
            45413 | 14  |                   | 2024-05-01T00:00:00
            """)
    void aFormatGivesANumberItsMeaningAndKeepsItsDigits(BigDecimal value, int id, String code, String shown) {
        assertThat(new CellFormat(false).show(value, id, code)).isEqualTo(shown);
    }

    @Test
    void aPackedTableIsReadAsThePlainOne() throws IOException {
        List<List<Object>> rows = List.of(List.of("é", 30.0));
        assertThat(read("t.csv.gz", Packed.gzip(PLAIN))).isEqualTo(rows);
        assertThat(read("t.csv", Packed.gzip(PLAIN))).isEqualTo(rows);
        assertThat(read("text.xls", PLAIN)).isEqualTo(rows);
        assertThat(read("t.zip", Packed.zip(Map.of("d/t.CSV", PLAIN, "README.txt", PLAIN, "__MACOSX/._t.csv", PLAIN))))
                .isEqualTo(rows);
    }

    @Test
    void anArchiveThatIsCutAmbiguousNestedOrTooLargeIsRefused() throws IOException {
        byte[] packed = Packed.gzip(PLAIN);
        assertThatThrownBy(() -> read("t.gz", Arrays.copyOf(packed, packed.length - 4)))
                .hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("t.zip", Packed.zip(Map.of("a.csv", PLAIN, "b.csv", PLAIN))))
                .hasMessageContaining("\"a.csv\", \"b.csv\"");
        assertThatThrownBy(() -> read("t.gz", Packed.gzip(packed))).hasMessageContaining("another archive");
        for (byte[] archive : List.of(packed, Packed.zip(Map.of("a.csv", PLAIN)))) {
            Path file = Files.write(folder.resolve("large"), archive);
            assertThatThrownBy(() -> {
                        try (InputStream in = Archive.open(file, any -> true, 10)) {
                            in.readAllBytes();
                        }
                    })
                    .hasMessageContaining("limit of 10 bytes");
        }
    }
}
