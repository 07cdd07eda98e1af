package org.campo.raytracer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.campo.radio.internal.field.Field;
import org.campo.radio.internal.field.Radiator;
import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Material;
import org.campo.raytracer.internal.scene.Panel;
import org.campo.raytracer.internal.scene.Scene;

/** Small scenes that can be solved by hand, at 3.5 GHz. */
final class Scenes {
    static final double MHZ = 3500;
    static final double WAVELENGTH_M = 299.792458 / MHZ;
    static final double WAVENUMBER = 2 * Math.PI / WAVELENGTH_M;
    static final Material CONDUCTOR = new Material("conductor", 1, 1e15, 0.01, false, true);
    static final Material BRICK = new Material("brick", 4, 0.05, 0.12, true, true);
    static final Radiator HORIZONTAL = direction -> Field.PHI;

    private Scenes() {}

    static Vec at(double x, double y, double z) {
        return new Vec(x, y, z);
    }

    static Panel wall(double x1, double y1, double x2, double y2, double bottom, double top, Material material) {
        return new Panel(List.of(at(x1, y1, bottom), at(x2, y2, bottom), at(x2, y2, top), at(x1, y1, top)), material);
    }

    static Panel floor(double x1, double y1, double x2, double y2, double z, Material material) {
        return new Panel(List.of(at(x1, y1, z), at(x2, y1, z), at(x2, y2, z), at(x1, y2, z)), material);
    }

    static List<Panel> box(double x1, double y1, double x2, double y2, double top, Material material) {
        return List.of(
                wall(x1, y1, x2, y1, 0, top, material),
                wall(x2, y1, x2, y2, 0, top, material),
                wall(x2, y2, x1, y2, 0, top, material),
                wall(x1, y2, x1, y1, 0, top, material),
                floor(x1, y1, x2, y2, 0, material),
                floor(x1, y1, x2, y2, top, material));
    }

    static Limits limits(int reflections, int diffractions) {
        return new Limits(reflections, 10, diffractions, Math.max(reflections + diffractions, 1), 100);
    }

    static List<Ray> rays(List<Panel> panels, Vec source, Vec target, Limits limits) {
        return rays(new RayTracer(new Scene(panels), List.of(source), MHZ, limits, Roughness.SMOOTH), target);
    }

    static List<Ray> rays(Paths paths, Vec target) {
        List<Ray> rays = new ArrayList<>();
        paths.to(target, (ray, number) -> rays.add(ray));
        return rays;
    }

    /** With the same antenna at both ends. */
    static RaySum sum(List<Ray> rays, Radiator antenna) {
        return sum(rays, antenna, antenna);
    }

    static RaySum sum(List<Ray> rays, Radiator transmitter, Radiator receiver) {
        RaySum sum = new RaySum(transmitter, Optional.of(receiver), false);
        rays.forEach(sum::add);
        return sum;
    }

    static double db(double gain) {
        return 10 * Math.log10(gain);
    }

    static double friisDb(double distanceM) {
        return 20 * Math.log10(WAVELENGTH_M / (4 * Math.PI * distanceM));
    }
}
