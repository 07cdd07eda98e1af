package org.campo.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ToDoubleFunction;

/** Many small jobs from many clients, beside a large one. The server should end as it began. */
final class Soak {
    private static final int CLIENTS = 20;
    private static final int JOBS = 2000;
    private static final String RUNS = "/api/v1/runs";
    private static final String SMALL = "x,y,cell,power_dbm\n0,0,a,-80\n0,0,b,-85\n10,0,a,-100\n10,0,b,-95\n";
    private static final String LARGE = "x,y,frequency_mhz,eirp_dbm\n0,0,900,50\n3000,0,900,50\n0,3000,900,50\n";

    /** Threads that have nothing to do end after a minute. */
    private static final Duration REST = Duration.ofSeconds(70);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Queue<Double> statusMs = new ConcurrentLinkedQueue<>();
    private final Process server;
    private final URI root;

    private Soak(Commands commands) throws IOException {
        int port = Commands.freePort();
        root = URI.create("http://127.0.0.1:" + port);
        server = commands.start("-Xmx512m", "serve", "--port", port, "--data", commands.folder());
    }

    static List<String> run() throws IOException, InterruptedException, ExecutionException {
        try (Commands commands = new Commands()) {
            Soak soak = new Soak(commands);
            try {
                return soak.measure();
            } finally {
                soak.server.destroy();
                soak.server.waitFor();
            }
        }
    }

    private List<String> measure() throws IOException, InterruptedException, ExecutionException {
        while (!isUp()) {
            Thread.sleep(200);
        }
        crowd(JOBS / 10);
        String id = submit(SMALL, "name=idle");
        String before = holdings();
        statusMs.clear();
        for (int i = 0; i < JOBS; i++) {
            stateOf(id);
        }
        double idleMs = percentile();
        // By qmc, it outlasts the small jobs.
        String large = submit(LARGE, "solver={method: qmc, tolerance: 0.00001}");
        long done = crowd(JOBS);
        String busy = String.format(
                Locale.ROOT,
                "%d of %d jobs done, beside a large one that was still %s; 99 %% of status requests within %.1f"
                        + " ms, and %.1f ms when idle",
                done,
                JOBS,
                stateOf(large),
                percentile(),
                idleMs);
        send("POST", RUNS + "/" + large + "/cancel", "");
        return List.of(busy, "Before: " + before, "After:  " + holdings());
    }

    private boolean isUp() throws InterruptedException {
        try {
            return send("GET", "/health", "").contains("ok");
        } catch (IOException notYet) {
            return !server.isAlive();
        }
    }

    private long crowd(int jobs) throws InterruptedException, ExecutionException {
        Callable<Boolean> job = () -> {
            String id = submit(SMALL, "name=small");
            while (stateOf(id).matches("queued|running")) {
                Thread.sleep(100);
            }
            return stateOf(id).equals("done");
        };
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            long done = 0;
            for (Future<Boolean> result : clients.invokeAll(Collections.nCopies(jobs, job))) {
                done += result.get() ? 1 : 0;
            }
            return done;
        } finally {
            clients.shutdownNow();
        }
    }

    private double percentile() {
        double slow = statusMs.stream()
                .sorted()
                .skip(statusMs.size() * 99L / 100)
                .findFirst()
                .orElseThrow();
        statusMs.clear();
        return slow;
    }

    private String holdings() throws IOException, InterruptedException {
        Thread.sleep(REST.toMillis());
        new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin/jcmd").toString(),
                        Long.toString(server.pid()),
                        "GC.run")
                .start()
                .waitFor();
        String metrics = send("GET", "/metrics", "");
        ToDoubleFunction<String> sum = name -> metrics.lines()
                .filter(line -> line.startsWith(name))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
        return String.format(
                Locale.ROOT,
                "%.1f MB of heap, %.0f threads, %.0f open files with the clients' sockets",
                sum.applyAsDouble("jvm_memory_used_bytes{area=\"heap\"") / 1e6,
                sum.applyAsDouble("jvm_threads_live"),
                sum.applyAsDouble("process_files_open"));
    }

    private String submit(String table, String change) throws IOException, InterruptedException {
        String part = "--part\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s\r\n";
        return new ObjectMapper()
                .readTree(send(
                        "POST",
                        RUNS,
                        part.formatted("scenario; filename=table.csv", table) + part.formatted("formats", "csv")
                                + part.formatted("set", change) + "--part--\r\n"))
                .required("id")
                .asText();
    }

    private String stateOf(String id) throws IOException, InterruptedException {
        long started = System.nanoTime();
        String status = send("GET", RUNS + "/" + id, "");
        statusMs.add((System.nanoTime() - started) / 1e6);
        return status.replaceFirst(".*\"state\":\"(\\w+)\".*", "$1");
    }

    private String send(String method, String path, String form) throws IOException, InterruptedException {
        return http.send(
                        HttpRequest.newBuilder(root.resolve(path))
                                .header("Content-Type", "multipart/form-data; boundary=part")
                                .method(method, HttpRequest.BodyPublishers.ofString(form))
                                .build(),
                        HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
