package org.campo.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.campo.server.internal.WebServer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requests that an HTTP client would not send as they are, so they are written to a socket. */
@Timeout(60)
class ProtocolTest {
    private static WebServer server;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = Client.serverOn(folder, Optional.empty());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    /** "|" ends a line, and LONG stands for 10,000 letters. Returns the answer's headers. */
    private static String assertProblem(String request, int status) throws IOException {
        try (Socket socket =
                new Socket(server.address().getHost(), server.address().getPort())) {
            String text = request.replace("LONG", "a".repeat(10_000)).replaceFirst("\\|", "|Connection: close|");
            socket.getOutputStream().write(text.replace("|", "\r\n").getBytes(StandardCharsets.UTF_8));
            String[] answer =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);

            assertThat(answer[0]).startsWith("HTTP/1.1 " + status).contains("Content-Type: application/problem+json");
            JsonNode problem = new ObjectMapper().readTree(answer[1]);
            assertThat(problem.get("status").asInt()).isEqualTo(status);
            assertThat(problem.get("detail").asText()).isNotBlank();
            return answer[0];
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "PUT /api/v1/runs          # POST, GET, HEAD",
                "POST /api/v1/runs/1       # GET, HEAD, DELETE",
                "GET /api/v1/runs/1/cancel # POST",
                "OPTIONS /health           # GET, HEAD",
                "POST /                    # GET, HEAD",
                "DELETE /index.html        # GET, HEAD"
            })
    void aWrongMethodIsToldTheRightOnes(String request, String allowed) throws IOException {
        assertThat(assertProblem(request + " HTTP/1.1|Host: localhost||", 405).lines())
                .contains("Allow: " + allowed);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "400 # GET /health HTTP/1.1||",
                "400 # GET /%zz HTTP/1.1|Host: localhost||",
                "400 # GET /api/v1/runs?limit=%zz HTTP/1.1|Host: localhost||",
                "400 # GET /api/v1/runs?limit=1=2&&= HTTP/1.1|Host: localhost||",
                "400 # GET /health HTTP/1.1|Host: localhost|no colon||",
                "400 # POST /api/v1/runs HTTP/1.1|Host: localhost|Content-Length: many||",
                "400 # POST /api/v1/runs HTTP/1.1|Host: localhost|Content-Type: multipart/mixed|Content-Length: 1||a",
                "404 # POST /nothing HTTP/1.1|Host: localhost||",
                "414 # GET /LONG HTTP/1.1|Host: localhost||",
                "431 # GET /health HTTP/1.1|Host: localhost|Cookie: LONG||"
            })
    void aMalformedRequestGetsAProblem(int status, String request) throws IOException {
        assertProblem(request, status);
    }
}
