package org.campo.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.campo.input.testing.Fixtures.example;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.campo.engine.Campo;
import org.campo.server.internal.ServerSettings;
import org.campo.server.internal.WebServer;

/** A user of a server's API. */
public record Client(URI root, HttpClient http, List<String> headers) {
    private static final String BOUNDARY = "7d41b838504d8";

    public Client(URI root) {
        this(root, HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(), List.of());
    }

    /** What the server sent back. */
    public record Answer(int status, String type, byte[] body) {
        public String text() {
            return new String(body, StandardCharsets.UTF_8);
        }

        public JsonNode json() throws IOException {
            assertThat(status).as(text()).isBetween(200, 201);
            return new ObjectMapper().readTree(body);
        }

        public String id() throws IOException {
            return json().get("id").asText();
        }

        public void refused(int expected, String... parts) throws IOException {
            assertThat(status).as(text()).isEqualTo(expected);
            assertThat(type).isEqualTo("application/problem+json");
            assertThat(new ObjectMapper().readTree(body).get("detail").asText()).contains(parts);
        }
    }

    public Client with(String header, String value) {
        return new Client(root, http, List.of(header, value));
    }

    public Answer send(String method, String path, HttpRequest.BodyPublisher body)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(root.resolve(path))
                .method(method, body)
                .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY);
        if (!headers.isEmpty()) {
            request.headers(headers.toArray(String[]::new));
        }
        HttpResponse<byte[]> response = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        return new Answer(
                response.statusCode(),
                response.headers().firstValue("Content-Type").orElse(""),
                response.body());
    }

    public Answer send(String method, String path) throws IOException, InterruptedException {
        return send(method, path, HttpRequest.BodyPublishers.noBody());
    }

    public Answer get(String path) throws IOException, InterruptedException {
        return send("GET", path);
    }

    public Answer ofRun(String id, String path) throws IOException, InterruptedException {
        return get("/api/v1/runs/" + id + path);
    }

    public ByteBuffer tile(String id, String zoomXy) throws IOException, InterruptedException {
        return unpacked(ofRun(id, "/tiles/" + zoomXy).body());
    }

    public ByteBuffer tile(String id, String layer, String zoomXy) throws IOException, InterruptedException {
        return unpacked(ofRun(id, "/layers/" + layer + "/tiles/" + zoomXy).body());
    }

    private static ByteBuffer unpacked(byte[] packed) throws IOException {
        return ByteBuffer.wrap(new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes())
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A server in this JVM, on a free port of loopback. */
    public static WebServer serverOn(Path data, Optional<Path> settings) {
        return new WebServer(
                ServerSettings.read(new InetSocketAddress("127.0.0.1", 0), settings, Optional.empty()),
                data,
                Campo.builder());
    }

    public static String file(String part, String name, String text) {
        return field(part + "\"; filename=\"" + name, text);
    }

    public static String field(String name, String text) {
        return "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"\r\n\r\n" + text + "\r\n";
    }

    public static String town(int pixelM) throws IOException {
        return file("scenario", "town.yaml", Files.readString(example("town")))
                + file(
                        "file",
                        "town-cells.csv",
                        Files.readString(example("town").resolveSibling("town-cells.csv")))
                + field("set", "network.area.pixel_m=" + pixelM);
    }

    public static String form(String... parts) {
        return String.join("", parts) + "--" + BOUNDARY + "--\r\n";
    }

    public Answer submit(String... parts) throws IOException, InterruptedException {
        return send("POST", "/api/v1/runs", HttpRequest.BodyPublishers.ofString(form(parts)));
    }

    /** The last status of a run's events. */
    public JsonNode await(String id) throws IOException, InterruptedException {
        return new ObjectMapper()
                .readTree(ofRun(id, "/events")
                        .text()
                        .lines()
                        .filter(line -> line.startsWith("data: "))
                        .reduce((a, b) -> b)
                        .orElseThrow()
                        .substring(6));
    }

    public String finish(String... parts) throws IOException, InterruptedException {
        JsonNode run = await(submit(parts).id());
        assertThat(run.get("state").asText()).as("%s", run).isEqualTo("done");
        return run.get("id").asText();
    }

    public void awaitProgress(String id) throws IOException, InterruptedException {
        while (ofRun(id, "").json().at("/progress/stored").asLong() == 0) {
            Thread.sleep(20);
        }
    }
}
