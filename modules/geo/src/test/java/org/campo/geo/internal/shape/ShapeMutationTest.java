package org.campo.geo.internal.shape;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Notes;
import org.campo.input.testing.Mutations;
import org.campo.input.testing.Sample;

class ShapeMutationTest extends Mutations {
    private static final List<String> PARTS = List.of("a.shp", "a.shx", "a.dbf", "a.prj");

    @Override
    protected List<Sample> samples() throws Exception {
        List<Sample> samples = new ArrayList<>();
        for (String name : List.of("a.geojson", "a.kml", "a.gpkg")) {
            Path file = ShapesTest.convert(ShapesTest.TOWNS, scratch.resolve(name), "-t_srs EPSG:4258");
            samples.add(Sample.of(name, Files.readAllBytes(file), ShapeMutationTest::read));
        }
        ShapesTest.convert(ShapesTest.TOWNS, scratch.resolve("a.shp"), "-t_srs EPSG:2056");
        for (String part : PARTS) {
            Sample sample = Sample.of(
                    part, Files.readAllBytes(scratch.resolve(part)), file -> read(file.resolveSibling("a.shp")));
            for (String other : PARTS) {
                sample = sample.beside(other, Files.readAllBytes(scratch.resolve(other)));
            }
            samples.add(sample);
        }
        return samples;
    }

    private static void read(Path file) {
        Notes notes = new Notes();
        Shapes.read(file, Optional.empty(), notes).onMap(Optional.of(Crs.of("EPSG:32632")), point -> point, notes);
    }
}
