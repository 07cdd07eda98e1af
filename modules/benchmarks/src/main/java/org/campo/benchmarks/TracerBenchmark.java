package org.campo.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.Limits;
import org.campo.raytracer.internal.RayTracer;
import org.campo.raytracer.internal.Roughness;
import org.campo.raytracer.internal.scene.ItuMaterial;
import org.campo.raytracer.internal.scene.Material;
import org.campo.raytracer.internal.scene.Panel;
import org.campo.raytracer.internal.scene.Scene;
import org.campo.raytracer.reference.Enumeration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One receiver on an office floor of 200 walls, with three reflections and ten transmissions. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 2)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
public class TracerBenchmark {
    private static final int ROOMS_IN_A_ROW = 14;
    private static final double ROOM_M = 4;
    private static final double HEIGHT_M = 3;
    /** Four rows of rooms, along two corridors. */
    private static final double[] ROW_EDGES_M = {0, 5, 7, 12, 17, 19, 24};

    private static final Material PLASTERBOARD = ItuMaterial.PLASTERBOARD.at(2600, "plasterboard", 0.1);
    private static final Vec SOURCE = new Vec(26.3, 6.1, 2.7);

    private final List<Panel> office = office();
    private final RayTracer tracer =
            new RayTracer(new Scene(office), List.of(SOURCE), 2600, new Limits(3, 10, 0, 3, 13), Roughness.SMOOTH);
    private final Enumeration bruteForce = new Enumeration(office, 3, 10);
    private final SplittableRandom random = new SplittableRandom(1);

    /**
     * Each room has its own walls: 98 along the rows, 60 across them, 4 at the corridors' ends, 36 screens and 2 slabs.
     */
    private static List<Panel> office() {
        List<Panel> panels = new ArrayList<>();
        double lengthM = ROOMS_IN_A_ROW * ROOM_M;
        for (int row = 0; row < ROW_EDGES_M.length; row++) {
            double y = ROW_EDGES_M[row];
            for (int room = 0; room <= ROOMS_IN_A_ROW; room++) {
                double x = room * ROOM_M;
                if (room < ROOMS_IN_A_ROW) {
                    panels.add(wall(x, y, x + ROOM_M, y, HEIGHT_M));
                }
                if (row + 1 < ROW_EDGES_M.length && (row % 3 != 1 || room % ROOMS_IN_A_ROW == 0)) {
                    panels.add(wall(x, y, x, ROW_EDGES_M[row + 1], HEIGHT_M));
                }
                if (row < 6 && row % 3 != 1 && room < 9) {
                    panels.add(wall(x + 1, y + 2.5, x + 3, y + 2.5, 1.6));
                }
            }
        }
        for (double z : new double[] {0, HEIGHT_M}) {
            panels.add(new Panel(
                    List.of(new Vec(0, 0, z), new Vec(lengthM, 0, z), new Vec(lengthM, 24, z), new Vec(0, 24, z)),
                    PLASTERBOARD));
        }
        if (panels.size() != 200) {
            throw new IllegalStateException(panels.size() + " walls");
        }
        return panels;
    }

    private static Panel wall(double x1, double y1, double x2, double y2, double topM) {
        return new Panel(
                List.of(new Vec(x1, y1, 0), new Vec(x2, y2, 0), new Vec(x2, y2, topM), new Vec(x1, y1, topM)),
                PLASTERBOARD);
    }

    private Vec receiver() {
        return new Vec(random.nextDouble(ROOMS_IN_A_ROW * ROOM_M), random.nextDouble(24), 1.2);
    }

    /** Like the enumeration, it finds the paths and not their fields. */
    @Benchmark
    public int search() {
        return tracer.countTo(receiver());
    }

    @Benchmark
    public int enumeration() {
        return bruteForce.between(SOURCE, receiver()).size();
    }

    @Benchmark
    public void trace(Blackhole rays) {
        tracer.to(receiver(), (ray, number) -> rays.consume(ray));
    }
}
