package org.campo.server.internal.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpHeader;
import org.apache.pekko.http.javadsl.model.HttpMethods;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.campo.input.internal.Words;
import org.campo.report.internal.Json;
import org.campo.server.internal.jobs.Jobs;
import org.campo.server.internal.jobs.Refusal;

/** The table of routes, and what is done for every request. openapi.json describes the same routes. */
public final class Api implements AutoCloseable {
    private static final String RUN = "/api/v1/runs/{id}";
    private static final List<String> OPEN = List.of("/health", "/api/v1/openapi.json");

    private final List<Route> routes = new ArrayList<>();
    private final AccessCheck access;
    private final List<HttpHeader> headers;
    private final ActorSystem<?> system;

    // Slow answers have threads of their own, so that a status never waits behind one.
    private final BlockingPool quick;
    private final BlockingPool tiles;
    private final BlockingPool slow;

    private interface Answer {
        HttpResponse to(RoutedRequest request) throws IOException;
    }

    private record Route(
            String method, String template, Function<RoutedRequest, CompletionStage<HttpResponse>> answer) {
        Optional<Map<String, String>> match(List<String> path) {
            String[] steps = template.substring(1).split("/", -1);
            Map<String, String> named = new HashMap<>();
            for (int i = 0; i < steps.length; i++) {
                if (steps.length != path.size() || !(steps[i].startsWith("{") || steps[i].equals(path.get(i)))) {
                    return Optional.empty();
                }
                named.put(steps[i].replaceAll("[{}]", ""), path.get(i));
            }
            return Optional.of(named);
        }
    }

    public Api(
            Jobs jobs,
            AccessCheck access,
            Optional<BaseMap> baseMap,
            Supplier<String> metrics,
            ActorSystem<?> system,
            ScheduledExecutorService clock) {
        this.access = access;
        this.system = system;

        quick = new BlockingPool("status", 4, clock);
        tiles = new BlockingPool("tiles", 4, clock);
        slow = new BlockingPool("reader", 8, clock);
        headers = List.of(
                Responses.header("X-Content-Type-Options", "nosniff"),
                Responses.header("Cache-Control", "no-cache"),
                Responses.header(
                        "Content-Security-Policy",
                        "default-src 'self'; frame-ancestors 'none'; base-uri 'none'; img-src 'self' data: "
                                + baseMap.map(BaseMap::origin).orElse("")));
        RunRoutes runs = new RunRoutes(jobs, system);
        MapRoutes maps = new MapRoutes(jobs);
        ObjectNode about = Json.object()
                .put("upload_bytes", jobs.limits().uploadBytes())
                .set("base_map", baseMap.map(Json::of).orElse(null));
        routes.add(new Route("POST", "/api/v1/runs", request -> runs.submit(request, slow)));
        add("GET", "/api/v1/runs", quick, runs::list);
        add("GET", RUN, quick, runs::status);
        add("DELETE", RUN, slow, runs::delete);
        add("POST", RUN + "/cancel", quick, runs::cancel);
        add("GET", RUN + "/events", quick, request -> runs.events(request, quick));
        add("GET", RUN + "/files/{name}", quick, runs::file);
        add("GET", RUN + "/pixel", slow, maps::pixel);
        add("GET", RUN + "/map", tiles, maps::describe);
        add("GET", RUN + "/tiles/{z}/{x}/{y}", tiles, maps::tile);
        add("GET", RUN + "/layers", quick, maps::layers);
        add("GET", RUN + "/layers/{layer}/tiles/{z}/{x}/{y}", tiles, maps::layerTile);
        add("GET", "/api/v1/server", quick, request -> Responses.json(about));
        add("POST", "/api/v1/session", quick, request -> access.session(request.http()));
        add(
                "GET",
                "/api/v1/openapi.json",
                quick,
                request -> Page.find("/openapi.json").orElseThrow());
        add("GET", "/health", quick, request -> Responses.json(Json.object().put("status", "ok")));
        add(
                "GET",
                "/metrics",
                quick,
                request -> HttpResponse.create()
                        .withEntity(
                                ContentTypes.parse("text/plain; version=0.0.4; charset=UTF-8"),
                                metrics.get().getBytes(StandardCharsets.UTF_8)));
    }

    private void add(String method, String template, BlockingPool pool, Answer answer) {
        routes.add(new Route(method, template, request -> pool.run(() -> answer.to(request))));
    }

    /** Each as its method and its path. */
    public List<String> routes() {
        return routes.stream().map(route -> route.method + " " + route.template).toList();
    }

    public CompletionStage<HttpResponse> answer(HttpRequest request) {
        return CompletableFuture.completedStage(request)
                .thenCompose(this::dispatch)
                .exceptionallyCompose(
                        failure -> drained(request).thenApply(any -> Responses.problem(Refusal.explain(failure))))
                .thenApply(response -> response.addHeaders(headers));
    }

    /**
     * A client that is still sending may miss an answer, so an upload that is refused unread is let finish, within
     * reason.
     */
    private CompletionStage<Boolean> drained(HttpRequest request) {
        if (request.getHeader("Expect").isPresent() || request.entity().isKnownEmpty()) {
            return CompletableFuture.completedStage(true);
        }
        return CompletableFuture.completedFuture(request)
                .thenCompose(unread ->
                        unread.entity().withoutSizeLimit().discardBytes(system).completionStage())
                .handle((done, failure) -> true)
                .completeOnTimeout(true, 1, TimeUnit.SECONDS);
    }

    private CompletionStage<HttpResponse> dispatch(HttpRequest request) {
        access.checkSource(request);
        List<String> path = new ArrayList<>();
        request.getUri().pathSegments().forEach(path::add);
        List<Route> here =
                routes.stream().filter(route -> route.match(path).isPresent()).toList();
        String shown = Words.quoted(request.getUri().getPathString());
        if (here.isEmpty()) {
            return quick.run(() -> {
                HttpResponse file = Page.find(request.getUri().getPathString())
                        .orElseThrow(() -> new Refusal(404, "there is nothing at " + shown));
                if (!request.method().equals(HttpMethods.GET)) {
                    throw Refusal.wrongMethod(shown, List.of("GET"));
                }
                return file;
            });
        }
        Route route = here.stream()
                .filter(one -> one.method.equals(request.method().name()))
                .findAny()
                .orElseThrow(() -> Refusal.wrongMethod(
                        shown, here.stream().map(Route::method).toList()));
        if (!OPEN.contains(route.template)) {
            access.checkToken(request);
        }
        return route.answer.apply(new RoutedRequest(request, route.match(path).orElseThrow()));
    }

    @Override
    public void close() {
        List.of(quick, tiles, slow).forEach(BlockingPool::close);
    }
}
