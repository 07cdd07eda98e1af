package org.campo.radio.internal.sectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.campo.radio.PropagationModel;
import org.campo.radio.internal.Antenna;
import org.campo.radio.internal.FreeSpace;
import org.campo.radio.internal.Hata;
import org.campo.radio.internal.LogDistance;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.LossPattern;
import org.campo.radio.internal.MeasuredPattern;
import org.campo.radio.internal.PathLoss;
import org.campo.radio.internal.SectorPattern;
import org.campo.radio.internal.Sightline;
import org.campo.radio.internal.field.Vec;
import org.junit.jupiter.api.Test;

class SectorFieldTest {
    private static final double EAST = 512_345.678;
    private static final double NORTH = 7_654_321.234;

    private static LossCurve curveOf(PropagationModel model, Map<String, Object> values) {
        return (LossCurve) new PathLoss(model, values, 1800, 1.5, IllegalStateException::new).overLevelGround(30);
    }

    @Test
    void bothPathsGiveTheSameBitsAndTheModelsOwnLevels() {
        SplittableRandom random = new SplittableRandom(1);
        List<LossCurve> models = List.of(
                curveOf(new FreeSpace(), Map.of()),
                LogDistance.curve(1800, 3.7, 100, Optional.of(70.0)),
                curveOf(new Hata.Cost231(), Map.of("environment", Hata.Environment.OPEN, "city", Hata.City.LARGE)));
        double[] masts = random.doubles(25, 0, 100).toArray();
        LossPattern measured = new MeasuredPattern(
                new TreeMap<>(Map.of(10.0, 0.0, 70.0, 9.0, 170.0, 28.0, 300.0, 14.0)),
                new TreeMap<>(Map.of(5.0, 0.0, 30.0, 17.0, 185.0, 20.0, 340.0, 22.0)));
        List<Sector> sectors = IntStream.range(0, 70)
                .mapToObj(n -> {
                    SectorPattern pattern = new SectorPattern(
                            n % 7 == 0 ? SectorPattern.EVEN : random.nextDouble(20, 120),
                            random.nextDouble(4, 30),
                            random.nextDouble(-5, 12),
                            random.nextDouble(15, 40));
                    return new Sector(
                            EAST + masts[n % 23],
                            NORTH + masts[n % 23 + 1],
                            new Vec(1.01, 0.03, 0),
                            new Vec(-0.03, 1.01, 0),
                            masts[n % 23 + 2] - 5,
                            new Antenna(
                                    n % 3 == 0 ? measured : pattern,
                                    random.nextDouble(360),
                                    n % 5 == 0 ? random.nextDouble(-5, 15) : 0),
                            models.get(n % 23 % 3).corrected(n % 23 % 5, n % 23 % 4),
                            random.nextDouble(30, 65));
                })
                .toList();
        SectorField.Reader vector = new SectorField(sectors, true).new Reader();
        SectorField.Reader scalar = new SectorField(sectors, false).new Reader();

        for (int point = 0; point < 500; point++) {
            double dx = Math.pow(10, random.nextDouble(-1, 5)) * random.nextDouble(-1, 1);
            double x = sectors.get(0).x() + dx;
            double y = sectors.get(0).y() + dx * random.nextDouble(-3, 3);
            double[] powersMw =
                    IntStream.range(0, 70).mapToDouble(scalar.powersMw(x, y, 3)).toArray();

            assertThat(IntStream.range(0, 70)
                            .mapToDouble(vector.powersMw(x, y, 3))
                            .toArray())
                    .isEqualTo(powersMw);
            assertThat(Arrays.stream(powersMw).map(mw -> 10 * Math.log10(mw)).toArray())
                    .containsExactly(
                            sectors.stream()
                                    .mapToDouble(sector -> levelDbm(sector, x, y) - 3)
                                    .toArray(),
                            within(1e-3));
        }
        assertThat(vector.powersMw(sectors.get(0).x(), sectors.get(0).y(), 0).applyAsDouble(0))
                .isFinite()
                .isPositive();
    }

    private static double levelDbm(Sector sector, double x, double y) {
        Vec way = sector.alongX().times(x - sector.x()).plus(y - sector.y(), sector.alongY());
        Sightline line = new Sightline().aim(way.x(), way.y()).drop(sector.aboveM());
        return sector.eirpDbm()
                - sector.antenna().lossDb(line)
                - sector.loss()
                        .atLogsDb(Math.log10(Math.max(1, line.groundM())), Math.log10(Math.max(1, line.slantM())));
    }
}
