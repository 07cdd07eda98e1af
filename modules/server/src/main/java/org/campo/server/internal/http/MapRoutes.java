package org.campo.server.internal.http;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.campo.engine.internal.layer.Layer;
import org.campo.geo.internal.crs.Crs;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Range;
import org.campo.input.internal.Words;
import org.campo.report.internal.study.PixelReport;
import org.campo.server.internal.jobs.Jobs;
import org.campo.server.internal.jobs.Refusal;
import org.campo.server.internal.view.LayerTiles;
import org.campo.server.internal.view.Legends;
import org.campo.server.internal.view.Tile;
import org.campo.server.internal.view.View;
import org.campo.site.Position;
import org.campo.site.Scenario;
import org.campo.studies.internal.PixelLocator;
import org.campo.studies.internal.PixelStudy;

/** What can be asked of a run's map. */
final class MapRoutes {
    private static final int CURVE_POINTS = 101;
    private static final Range TILE = new Range(-1e12, 1e12, false, true);

    private final Jobs jobs;

    MapRoutes(Jobs jobs) {
        this.jobs = jobs;
    }

    private Path folderOf(RoutedRequest request) {
        return jobs.data().of(jobs.get(request.id()).id());
    }

    private static View viewIn(Path folder) throws IOException {
        return View.in(folder).orElseThrow(() -> new Refusal(409, "the run has no map, or has not started it"));
    }

    HttpResponse describe(RoutedRequest request) throws IOException {
        Path folder = folderOf(request);
        Optional<View> view = View.in(folder);
        return view.isEmpty()
                ? HttpResponse.create().withStatus(204)
                : Responses.json(view.get().describe(folder));
    }

    HttpResponse layers(RoutedRequest request) throws IOException {
        Path folder = folderOf(request);
        View view = viewIn(folder);
        double required =
                request.number("required_probability", Range.from(0, 1)).orElse(view.probability());
        return Responses.json(Legends.of(folder, required));
    }

    HttpResponse layerTile(RoutedRequest request) throws IOException {
        Path folder = folderOf(request);
        View view = viewIn(folder);
        String name = request.part("layer");
        Layer layer = LayerTiles.layersIn(folder).stream()
                .filter(one -> one.name().equals(name))
                .findAny()
                .orElseThrow(() -> new Refusal(404, "the map has no layer " + Words.quoted(name)));
        return Responses.packed(LayerTiles.cut(layer, tileOf(request), view, folder));
    }

    HttpResponse tile(RoutedRequest request) throws IOException {
        Path folder = folderOf(request);
        return Responses.packed(tileOf(request).cut(viewIn(folder), folder));
    }

    private static Tile tileOf(RoutedRequest request) {
        return new Tile(
                request.number("z", new Range(0, 32, false, true)).orElseThrow().intValue(),
                request.number("x", TILE).orElseThrow().longValue(),
                request.number("y", TILE).orElseThrow().longValue());
    }

    HttpResponse pixel(RoutedRequest request) {
        Optional<Position> onMap = pointIn(request, "x", "y", Range.COORDINATE);
        Optional<Position> degrees = pointIn(request, "lon", "lat", Range.from(-360, 360));
        return Responses.json(jobs.<String>inspect(request.id(), scenario -> {
            long index = PixelLocator.find(scenario, onMap.or(() -> degrees.map(point -> project(point, scenario))));
            return new PixelReport(PixelStudy.warm(scenario, index, CURVE_POINTS)).toJson();
        }));
    }

    private static Position project(Position degrees, Scenario scenario) {
        String crs =
                scenario.site().layout().crs().orElseThrow(() -> new Refusal(400, "the site has no crs; give x and y"));
        try {
            return Crs.of(crs).fromDegrees().apply(degrees);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, "the point " + Numbers.pair(degrees) + " lies outside " + crs);
        }
    }

    private static Optional<Position> pointIn(RoutedRequest request, String east, String north, Range range) {
        Optional<Double> x = request.number(east, range);
        Optional<Double> y = request.number(north, range);
        if (x.isPresent() != y.isPresent()) {
            throw new Refusal(400, east + " and " + north + " go together");
        }
        return x.map(value -> new Position(value, y.orElseThrow()));
    }
}
