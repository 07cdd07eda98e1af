package org.campo.raytracer.internal;

import org.campo.radio.internal.field.Vec;
import org.campo.raytracer.internal.scene.Edge;
import org.campo.raytracer.internal.scene.Tile;
import org.campo.raytracer.internal.scene.Wall;

/** One interaction on a path. */
sealed interface Hop {
    Vec point();

    /** As it stands in a ray's sequence. */
    char letter();

    /** A reflection, or with {@code through} a transmission. */
    record Specular(Vec point, Wall wall, boolean through) implements Hop {
        @Override
        public char letter() {
            return through ? 'T' : 'R';
        }
    }

    /** {@code from} and {@code to} are azimuths about the edge, and {@code weight} is ½ for a ray along a face. */
    record Diffraction(Vec point, Edge edge, double from, double to, double weight) implements Hop {
        @Override
        public char letter() {
            return 'D';
        }
    }

    /** Diffuse scattering, to either side of the wall. */
    record Scattering(Tile tile) implements Hop {
        @Override
        public Vec point() {
            return tile.centre();
        }

        @Override
        public char letter() {
            return 'S';
        }
    }
}
