package org.campo.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.campo.engine.internal.work.OwnSystem;

/** A run of one pixel with all its files, against a JVM that only starts and stops the same actor system. */
public final class StartUp {
    private static final int RUNS = 7;

    private StartUp() {}

    /** The baseline. */
    public static void main(String[] args) {
        OwnSystem.stop(OwnSystem.startLocal("bare"));
    }

    static List<String> run() throws IOException, InterruptedException {
        try (Commands commands = new Commands()) {
            Path table = Files.writeString(
                    commands.folder().resolve("one.csv"), "x,y,cell,power_dbm\n0,0,A,-80\n0,0,B,-84\n");
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            String path = "--class-path="
                    + Path.of(System.getProperty("java.class.path")).toAbsolutePath();
            String bare = StartUp.class.getName();
            commands.seconds(java, "-XX:ArchiveClassesAtExit=bare.jsa", "-Xlog:disable", path, bare);
            double[][] seconds = new double[3][RUNS];
            for (int run = 0; run < RUNS; run++) {
                seconds[0][run] = commands.run("", table).get("command_s").asDouble();
                seconds[1][run] = commands.seconds(java, path, bare);
                seconds[2][run] = commands.seconds(java, "-XX:SharedArchiveFile=bare.jsa", path, bare);
            }
            double campo = median(seconds[0]);
            return List.of(
                    String.format(Locale.ROOT, "One pixel takes %.2f s", campo),
                    Speedups.ratio("one pixel / a bare actor system", campo / median(seconds[1])),
                    Speedups.ratio("one pixel / the same with a class archive", campo / median(seconds[2])));
        }
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
