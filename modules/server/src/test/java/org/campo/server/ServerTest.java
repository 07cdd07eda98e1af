package org.campo.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.campo.input.testing.Fixtures.example;
import static org.campo.input.testing.Fixtures.rows;
import static org.campo.server.Client.field;
import static org.campo.server.Client.file;
import static org.campo.server.Client.town;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.input.internal.Words;
import org.campo.input.testing.Processes;
import org.campo.report.Format;
import org.campo.report.Reports;
import org.campo.report.internal.study.StudyOption;
import org.campo.server.internal.ServerSettings;
import org.campo.server.internal.WebServer;
import org.campo.site.Scenario;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ServerTest {
    private static final String TABLE = file("scenario", "table.csv", "x,y,cell,power_dbm\n0,0,a,-80\n10,0,a,-110\n");
    private static final String TOKEN = "0123456789abcdef";

    @TempDir
    Path folder;

    private WebServer server;

    private Client serve(String settings) throws IOException {
        Path file = Files.writeString(folder.resolve("server.yaml"), "{" + settings + "}");
        server = Client.serverOn(folder.resolve("data"), Optional.of(file));
        return new Client(server.address());
    }

    @AfterEach
    void stop() {
        if (server != null) {
            server.close();
        }
    }

    @Test
    void aRunCountsThePeopleAndRegionsThatWereSentWithIt() throws Exception {
        Client client = serve("");

        String id = client.finish(
                file("scenario", "s.yaml", "{predictions: t.csv, population: p.csv, regions: r.json}"),
                file("file", "t.csv", "x,y,cell,power_dbm\n0,0,a,-50\n1000,0,a,-150\n"),
                file("file", "p.csv", "x,y,population\n0,0,30\n1000,0,10\n"),
                file("file", "r.json", "{\"type\": \"Polygon\", \"coordinates\": [[[-9, -9], [99, -9], [-9, 99]]]}"));

        assertThat(client.ofRun(id, "/files/summary.json")
                        .json()
                        .get("population_covered_fraction")
                        .asDouble())
                .isEqualTo(0.75);
        assertThat(client.ofRun(id, "/files/regions.csv").text()).endsWith("\n1,1,1,0,1,30,30,0,1,0\n");
        assertThat(client.ofRun(id, "/files/covered.geojson").text()).contains("Polygon");
    }

    @Test
    void aRunGivesTheLibrarysMapAndItsPixelAndTileAgree() throws Exception {
        Client client = serve("");
        try (Campo campo = Campo.builder().build();
                CoverageMap map = campo.start(Scenario.read(example("town"), Map.of("network.area.pixel_m", "200")))
                        .await()) {
            Reports.write(map, folder.resolve("own"), EnumSet.of(Format.CSV));
        }

        String id = client.finish(town(200));

        assertThat(client.ofRun(id, "/files/pixels.csv").text())
                .isEqualTo(Files.readString(folder.resolve("own/pixels.csv")));
        Map<String, String> row = rows(folder.resolve("own/pixels.csv")).get(777);
        double probability = Double.parseDouble(row.get("probability"));
        assertThat(client.ofRun(id, "/pixel?x=" + row.get("x") + "&y=" + row.get("y"))
                        .json()
                        .get("probability")
                        .asDouble())
                .isCloseTo(probability, within(1e-6));
        // At zoom 11, the tile to the north-east of the origin has dots of 76.437 m.
        ByteBuffer tile = client.tile(id, "11/1024/1023");
        int dot = 8
                * (256 * (255 - (int) (Double.parseDouble(row.get("y")) / 76.437))
                        + (int) (Double.parseDouble(row.get("x")) / 76.437));
        assertThat((tile.getChar(dot) - 3) / 60_000.0).isCloseTo(probability, within(2e-5));
        assertThat(tile.getShort(dot + 2) / 100.0)
                .isCloseTo(Double.parseDouble(row.get("best_power_dbm")), within(0.011));
        for (String layer : List.of("probability", "error", "best_power_dbm", "mean_ratio_db")) {
            ByteBuffer values = client.tile(id, layer, "11/1024/1023");
            assertThat(values.get(dot / 8 * 5)).isEqualTo((byte) 3);
            assertThat((double) values.getFloat(dot / 8 * 5 + 1))
                    .as(layer)
                    .isCloseTo(Double.parseDouble(row.get(layer)), within(layer.contains("_db") ? 0.011 : 2e-5));
        }
        assertThat(client.ofRun(id, "/layers?required_probability=0.853").json().at("/layers/2/edges"))
                .hasToString("[0.853]");
        client.ofRun(id, "/layers?required_probability=85").refused(400, "required_probability");
        client.ofRun(id, "/layers/rsrp/tiles/0/0/0").refused(404, "no layer \"rsrp\"");
        assertThat(client.get("/metrics").text())
                .contains(
                        "campo_t_dis_seconds",
                        "campo_t_int_seconds",
                        "campo_memory_bytes",
                        "campo_retries_total",
                        "campo_queue_depth",
                        "campo_pixels_total{method=\"auto\",status=\"ok\"} 2000")
                .doesNotContain(id);
        assertThat(client.ofRun(id, "/files/summary.json").text())
                .contains("town.yaml, line")
                .doesNotContain(folder.toString());
    }

    @Test
    void runsAreListedInPagesStudiedCancelledAndDeleted() throws Exception {
        Client client = serve("limits: {queue: 1}");
        String study = client.finish(TABLE, field("study", "threshold"), field("values", "-14,-12"));
        String large = client.submit(town(2)).id();
        client.awaitProgress(large);

        client.submit(TABLE).refused(429, "limits.queue");
        client.ofRun(large, "/files/pixels.csv").refused(409, "running");
        assertThat(client.ofRun(study, "/files/study-threshold.csv").text().lines())
                .hasSize(3);
        assertThat(client.get("/api/v1/runs?offset=1&limit=1").json().findValuesAsText("id"))
                .containsExactly(study);
        assertThat(client.send("POST", "/api/v1/runs/" + large + "/cancel")
                        .json()
                        .get("state")
                        .asText())
                .isEqualTo("cancelled");
        assertThat(client.send("DELETE", "/api/v1/runs/" + large).status()).isEqualTo(204);
        client.ofRun(large, "").refused(404, large);
        assertThat(folder.resolve("data/runs").toFile().list()).containsExactly(study);
    }

    @Test
    void whatCannotBeRunIsRefusedAndLeavesNothing() throws Exception {
        Client client = serve("limits: {upload_mb: 0.1, pixels: 1e4, links: 1e5}");
        Path outside = Files.writeString(folder.resolve("outside.csv"), "x,y,cell,power_dbm\n0,0,a,-80\n");
        String large = file("file", "large.csv", "0".repeat(150_000));

        for (String name : List.of(outside.toString(), "../../../../outside.csv")) {
            client.submit(file("scenario", "s.yaml", "predictions: " + name))
                    .refused(400, "s.yaml, line 1", "only the files that were sent");
            client.submit(TABLE, file("file", name, "text")).refused(400, "cannot be the name of an upload");
        }
        client.submit(file("scenario", "s.yaml", "limits: {pixels: 1e9}")).refused(400, "unknown key \"limits\"");
        client.submit(TABLE, field("formts", "csv")).refused(400, "did you mean formats?");
        client.submit(field("study", "cells")).refused(400, "scenario is missing");
        client.submit(TABLE, large).refused(413, "0.1 MB");
        client.send(
                        "POST",
                        "/api/v1/runs",
                        HttpRequest.BodyPublishers.fromPublisher(
                                HttpRequest.BodyPublishers.ofString(Client.form(TABLE, large))))
                .refused(413, "0.1 MB");
        client.submit(town(20)).refused(413, "200,000 pixels");
        client.submit(town(200)).refused(413, "216,000 links");
        client.ofRun("0", "/files/..%2F..%2Fserver.db").refused(404, "no run");
        assertThat(folder.resolve("data/runs")).isEmptyDirectory();
        assertThat(folder.resolve("data/.scratch")).isEmptyDirectory();
    }

    @Test
    void aTokenTlsHostAndOriginAreAllChecked() throws Exception {
        Files.writeString(folder.resolve("token.txt"), TOKEN + "\n");
        try (Processes processes = new Processes(folder)) {
            processes
                    .start(
                            Path.of(System.getProperty("java.home"), "bin/keytool"),
                            "-genkeypair",
                            "-keyalg",
                            "EC",
                            "-dname",
                            "CN=campo",
                            "-ext",
                            "san=ip:127.0.0.1",
                            "-keystore",
                            folder.resolve("key.p12"),
                            "-storepass",
                            TOKEN)
                    .endsWith(0);
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(KeyStore.getInstance(folder.resolve("key.p12").toFile(), TOKEN.toCharArray()));
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        Client client = new Client(
                serve("token_file: token.txt, tls: {key_store: key.p12, password_file: token.txt}")
                        .root(),
                HttpClient.newBuilder().sslContext(tls).build(),
                List.of());

        assertThat(client.root()).hasScheme("https");
        assertThat(client.get("/health").status()).isEqualTo(200);
        client.submit(TABLE).refused(401, "token");
        client.with("Authorization", "Bearer " + TOKEN + "0").get("/metrics").refused(401, "token");
        client.with("Authorization", "Bearer " + TOKEN).finish(TABLE);
        client.with("Origin", "https://other.example").get("/health").refused(403, "another site");
        try (Socket socket =
                tls.getSocketFactory().createSocket("127.0.0.1", client.root().getPort())) {
            socket.getOutputStream()
                    .write("GET /health HTTP/1.1\r\nHost: other.example\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 403");
        }
    }

    @Test
    void anAddressOffLoopbackNeedsAToken() {
        assertThatThrownBy(() -> ServerSettings.read(new InetSocketAddress(0), Optional.empty(), Optional.empty()))
                .hasMessageContaining("needs a token");
    }

    @Test
    void aJobThatRunsTooLongFailsAndOldRunsAreDeleted() throws Exception {
        Client client = serve("limits: {hours: 0.0001}");
        assertThat(client.await(client.submit(town(2)).id()).get("error").asText())
                .contains("limits.hours");
        assertThatThrownBy(() -> Client.serverOn(folder.resolve("data"), Optional.empty()))
                .hasMessageContaining("in use");
        server.close();

        client = serve("keep_days: 1e-6");

        while (client.get("/api/v1/runs").json().get("total").asInt() > 0) {
            Thread.sleep(20);
        }
        assertThat(folder.resolve("data/runs")).isEmptyDirectory();
    }

    @Test
    void openApiDescribesTheRoutesAndTheirObjects() throws Exception {
        Client client = serve("");
        JsonNode description = client.get("/api/v1/openapi.json").json();
        String id = client.finish(TABLE, field("formats", "csv"));

        assertThat(description.get("paths").properties().stream()
                        .flatMap(path -> path.getValue().properties().stream()
                                .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey())))
                .containsExactlyInAnyOrderElementsOf(server.routes());
        for (Map.Entry<String, String> schema :
                Map.of("Run", "", "Map", "/map", "Layers", "/layers").entrySet()) {
            assertThat(client.ofRun(id, schema.getValue()).json().fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrderElementsOf(
                            description.at("/components/schemas/" + schema.getKey() + "/properties")::fieldNames);
        }
        assertThat(description
                        .findValue("multipart/form-data")
                        .at("/schema/properties")
                        .fieldNames())
                .toIterable()
                .containsAll(Arrays.stream(StudyOption.values()).map(Words::of).toList());
    }
}
