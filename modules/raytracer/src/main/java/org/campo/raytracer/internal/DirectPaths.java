package org.campo.raytracer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import org.campo.radio.internal.FreeSpace;
import org.campo.radio.internal.LossCurve;
import org.campo.radio.internal.field.Complex;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Jones;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Anchor;
import org.campo.raytracer.internal.scene.Crossings;
import org.campo.raytracer.internal.scene.Scene;
import org.campo.raytracer.internal.scene.Wall;
import org.hipparchus.util.FastMath;

/**
 * The empirical models: one straight ray, which loses PL(d₀) + 10 α log₁₀(d / d₀) + β d, and more for each wall that it
 * crosses. Up to d₀ it loses as in free space. With α = 2 and β = 0 this is the multi-wall model.
 */
public final class DirectPaths implements Paths {
    private final Scene scene;
    private final List<Vec> sources;
    private final double frequencyMhz;
    private final LossCurve curve;
    private final double betaDbPerM;
    private final double[] wallLossesDb;

    public DirectPaths(
            Scene scene,
            List<Vec> transmitters,
            double frequencyMhz,
            LossCurve curve,
            double betaDbPerM,
            ToDoubleFunction<Wall> lossDb) {
        this.scene = scene;
        sources = transmitters.stream().map(Paths::nudged).toList();
        this.frequencyMhz = frequencyMhz;
        this.curve = curve;
        this.betaDbPerM = betaDbPerM;
        wallLossesDb = scene.walls().stream().mapToDouble(lossDb).toArray();
    }

    @Override
    public void to(Vec receiver, ObjIntConsumer<Ray> visitor) {
        Vec target = Paths.nudged(receiver);
        Crossings crossings = new Crossings(scene);
        double wavelengthM = FreeSpace.wavelengthM(frequencyMhz);
        for (int number = 0; number < sources.size(); number++) {
            Vec source = sources.get(number);
            Vec line = target.minus(source);
            double logM = FastMath.log10(Math.max(line.length(), wavelengthM));
            double lossDb = curve.atLogsDb(logM, logM) + betaDbPerM * line.length();
            List<Vec> vertices = new ArrayList<>(List.of(source));
            crossings.find(source, Anchor.AIR, target, Anchor.AIR, Integer.MAX_VALUE, false);
            for (int i = 0; i < crossings.count(); i++) {
                lossDb += wallLossesDb[crossings.wall(i).number()];
                vertices.add(source.plus(crossings.share(i), line));
            }
            vertices.add(target);
            Vec departure = line.unitOr(new Vec(1, 0, 0));
            // Seen from the receiver, θ̂ is the same and φ̂ is reversed.
            Complex gain = Complex.polar(FastMath.pow(10, -lossDb / 20), -2 * Math.PI * line.length() / wavelengthM);
            Jones transfer = Jones.IDENTITY.thenScaled(new Field(gain, gain.times(-1)));
            visitor.accept(
                    new Ray(
                            "T".repeat(crossings.count()),
                            vertices,
                            line.length(),
                            departure,
                            departure.times(-1),
                            transfer),
                    number);
        }
    }
}
