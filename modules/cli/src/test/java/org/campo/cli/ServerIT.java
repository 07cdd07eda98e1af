package org.campo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.campo.server.Client.field;
import static org.campo.server.Client.file;
import static org.campo.server.Client.town;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.input.testing.Processes;
import org.campo.server.Client;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
@Timeout(240)
class ServerIT {
    @TempDir
    Path folder;

    private static Client clientOf(Processes.Started server) throws InterruptedException {
        server.until(() -> server.output().matches("(?s).*Campo is at \\S+\\R.*"));
        return new Client(URI.create(server.output().replaceFirst("(?s).*Campo is at (\\S+).*", "$1")));
    }

    @Test
    void acceptedJobsSurviveAKillAndOneThatIsTooLargeFailsAlone() throws Exception {
        try (Processes processes = new Processes(folder)) {
            Processes.Started first = processes.campo("serve", "--port=0", "--data", folder.resolve("data"));
            Client client = clientOf(first);
            String large = client.submit(town(20), field("formats", "csv")).id();
            client.awaitProgress(large);
            List<String> small = new ArrayList<>();
            while (small.size() < 6) {
                small.add(client.submit(town(500), field("formats", "csv")).id());
            }
            Invocation.campo("serve", "--port=0", "--data", folder.resolve("data"))
                    .refused("in use");
            first.kill();

            int port = Processes.freePort();
            client = clientOf(processes.campo(
                    "serve", "--port=0", "--data", folder.resolve("data"), "--workers=0", "--listen", port));
            processes.campo("worker", "--join", port);

            for (String id : small) {
                assertThat(client.await(id).get("state").asText()).isEqualTo("done");
            }
            client.await(large);
            assertThat(client.ofRun(large, "/files/summary.json")
                            .json()
                            .get("resumed_pixels")
                            .asInt())
                    .isPositive();
            assertThat(client.ofRun(large, "/files/pixels.csv").text().lines()).hasSize(500 * 400 + 1);
            // Cells that differ in noise need the whole matrix, which takes 800 MB here.
            String huge = IntStream.range(0, 10_000)
                    .mapToObj(n -> "0,0,c" + n + ",-90," + (-100 + n % 2))
                    .collect(Collectors.joining("\n", "x,y,cell,power_dbm,noise_dbm\n", ""));
            client.submit(file("scenario", "huge.csv", huge)).refused(413, "memory");
            client.finish(town(500));
            assertThat(client.get("/leaflet/leaflet.js").status()).isEqualTo(200);
        }
    }
}
