package org.campo.raytracer.internal;

import java.util.ArrayList;
import java.util.List;
import org.campo.raytracer.internal.scene.Edge;
import org.campo.raytracer.internal.scene.Scene;
import org.campo.raytracer.internal.scene.Tile;

/**
 * What one end of a link sees, whichever end it is: its images, and how they light each edge and each tile.
 *
 * @param tree its images
 * @param litSpans for each edge, by rising depth
 * @param legs for each tile
 */
record LinkEnd(ImageTree tree, List<List<Beam.LitSpan>> litSpans, List<List<Leg>> legs) {
    static LinkEnd of(ImageTree tree, Scene scene, Limits limits, List<Edge> edges, List<Tile> tiles) {
        int depth = limits.reflectionsBeside(1);
        List<Beam> beams =
                edges.isEmpty() ? List.of() : tree.downTo(depth).map(Beam::new).toList();
        Legs finder = new Legs(scene);
        return new LinkEnd(
                tree,
                edges.stream()
                        .map(edge -> {
                            List<Beam.LitSpan> litSpans = new ArrayList<>();
                            beams.forEach(beam -> beam.clip(edge).ifPresent(litSpans::add));
                            return litSpans;
                        })
                        .toList(),
                tiles.stream()
                        .map(tile -> {
                            List<Leg> legs = new ArrayList<>();
                            finder.all(
                                    tree,
                                    tile.centre(),
                                    tile.wall(),
                                    depth,
                                    reflections -> limits.transmissionsBeside(reflections + 1),
                                    legs::add);
                            return legs;
                        })
                        .toList());
    }
}
