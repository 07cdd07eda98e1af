package org.campo.indoor.internal.building;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.campo.input.internal.Notes;
import org.campo.input.testing.Fixtures;
import org.campo.input.testing.Mutations;
import org.campo.input.testing.Sample;

class DrawingMutationTest extends Mutations {
    private static final String MORE = "0 LWPOLYLINE 8 A-WALL 90 2 43 100 10 500 20 900 42 0.5 10 900 20 3000"
            + " 0 ELLIPSE 8 A-WALL 10 9000 20 2000 11 900 21 0 40 0.5 41 0 42 3 0 ENDSEC 0 EOF";

    @Override
    protected List<Sample> samples() throws IOException {
        String plan = Files.readString(Fixtures.example("studio").resolveSibling("studio.dxf"))
                .replace("0\nENDSEC\n0\nEOF", MORE.replace(' ', '\n'));
        return List.of(Sample.of("plan.dxf", plan, file -> {
            assertThat(new PlanTemplate(file).scenario("plan.dxf")).contains("walls:");
            DrawnPlanTest.building(
                    file,
                    "walls: {A-WALL: brick, A-PARTITION: wood}, openings: {A-DOOR: wood, A-GLAZ: glass}",
                    new Notes());
        }));
    }
}
