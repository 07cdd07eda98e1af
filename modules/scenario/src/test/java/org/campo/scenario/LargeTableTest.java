package org.campo.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.campo.site.Site;
import org.junit.jupiter.api.Test;

class LargeTableTest extends InFolder {
    private static final int SIDE = 300;

    private static double powerDbm(int x, int y, int cell) {
        return -60 - cell - Math.floorMod(7 * x + 13 * y, 40);
    }

    private static List<String> shuffledRows() {
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < 3 * SIDE * SIDE; i++) {
            int x = i / 3 % SIDE - 100;
            int y = i / 3 / SIDE - 100;
            rows.add(x + "," + y + ",c" + i % 3 + "," + powerDbm(x, y, i % 3));
        }
        Collections.shuffle(rows, new Random(1));
        rows.add(0, "x,y,cell,power_dbm");
        return rows;
    }

    @Test
    void aShuffledTableOfSeveralBatchesComesOutInOrder() {
        Site site = Scenario.read(write("table.csv", String.join("\n", shuffledRows())))
                .site();

        assertThat(site.size()).isEqualTo(SIDE * SIDE);
        for (int index = 0; index < site.size(); index += 37) {
            int x = index % SIDE - 100;
            int y = SIDE - 101 - index / SIDE;
            assertThat(site.position(index)).isEqualTo(new Position(x, y));
            assertThat(levelsDbm(site.pixel(index)))
                    .containsExactly(
                            new double[] {powerDbm(x, y, 0), powerDbm(x, y, 1), powerDbm(x, y, 2)}, within(1e-9));
        }
    }

    @Test
    void aRepeatInAnotherBatchIsFound() {
        List<String> rows = shuffledRows();
        rows.add(rows.get(1));

        assertRefused(write("table.csv", String.join("\n", rows)), "line " + rows.size(), "given twice");
    }
}
