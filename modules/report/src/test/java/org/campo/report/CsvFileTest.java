package org.campo.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.campo.report.internal.CsvFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvFileTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0",
        "1, 6, 1.000000",
        "0.0000126, 6, 0.000013",
        "-0.004, 2, 0.00",
        "-0.05, 2, -0.05",
        "-99.996, 2, -100.00",
        "-9.223372036854775808e18, 0, -9223372036854775808",
        "NaN, 2, ''"
    })
    void aNumberIsRoundedToItsDecimals(double value, int decimals, String written) {
        assertThat(CsvFile.fixed(value, decimals)).isEqualTo(written);
    }
}
