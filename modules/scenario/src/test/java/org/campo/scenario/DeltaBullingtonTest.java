package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.campo.input.testing.Fixtures.realData;
import static org.campo.input.testing.Fixtures.rows;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.campo.radio.internal.terrain.CurvedProfile;
import org.campo.radio.internal.terrain.Diffraction;
import org.campo.radio.internal.terrain.SphericalEarth;
import org.junit.jupiter.api.Test;

class DeltaBullingtonTest {
    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** Published: the median diffraction loss of ITU-R P.1812's validation cases, where they have no clutter. */
    @Test
    void realProfilesLoseWhatTheValidationCasesSay() throws IOException {
        List<Map<String, String>> cases = rows(realData("models/p1812/cases.csv")).stream()
                .filter(row -> row.get("profile").contains("noclutter"))
                .toList();
        assertThat(cases).hasSize(9);
        for (Map<String, String> path : cases) {
            List<Map<String, String>> points = rows(realData("models/p1812/" + path.get("profile")));
            int last = points.size() - 1;
            CurvedProfile profile = new CurvedProfile(number(path, "ae_km") / 6371)
                    .lay(last, 1000 * number(points.get(last), "d_km"), i -> number(points.get(i), "h_m"));
            SphericalEarth earth = new SphericalEarth(
                    1000 * number(path, "f_ghz"), path.get("pol").equals("2"), number(path, "omega"));

            assertThat(Diffraction.BULLINGTON.completeLossDb(
                            profile, number(path, "htg_m"), number(path, "hrg_m"), earth))
                    .as(path.get("case"))
                    .isCloseTo(number(path, "Ld50"), within(0.01));
        }
    }
}
