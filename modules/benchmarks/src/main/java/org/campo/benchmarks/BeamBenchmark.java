package org.campo.benchmarks;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.technique.BuildingSite;
import org.campo.indoor.internal.technique.StoredLink;
import org.campo.radio.internal.array.Element;
import org.campo.radio.internal.array.ElementRow;
import org.campo.radio.internal.array.PlanarArray;
import org.campo.radio.internal.array.Taper;
import org.campo.radio.internal.field.Mount;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.RaySum;
import org.campo.site.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A new beam of a 12×12 array at one receiver of the two offices: on stored paths, and by tracing again. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
public class BeamBenchmark {
    private static final Mount FACING_DOWN = new Mount(0, 90, 0);

    private final Building offices = ((BuildingSite) Scenario.read(
                            Path.of("config/examples/two-offices.yaml"),
                            Map.of("building.transmitters", "[{position: [2.5, 2.5, 2.7]}]"))
                    .site())
            .building();
    private final Vec receiver = offices.receiver(11).position();
    private final ElementRow side = new ElementRow(12, 0.5, Taper.CHEBYSHEV, 30);
    private final PlanarArray array = new PlanarArray(Element.PATCH, side, side);
    private final StoredLink link =
            new StoredLink(array, FACING_DOWN, offices.raysTo(receiver).get(0), Optional.empty());
    private final SplittableRandom random = new SplittableRandom(1);

    private PlanarArray.Beam nextBeam() {
        return array.steered(PlanarArray.direction(random.nextDouble(-60, 60), random.nextDouble(-60, 60)));
    }

    @Benchmark
    public double stored() {
        return link.gainOf(nextBeam());
    }

    @Benchmark
    public double traced() {
        RaySum sum = new RaySum(FACING_DOWN.carrying(nextBeam()), Optional.empty(), false);
        offices.trace(receiver, (ray, transmitter) -> sum.add(ray));
        return sum.incoherentGain();
    }
}
