package org.campo.cli;

import java.io.PrintWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A bar with the rate and the time left. On a terminal it redraws in place; in a log it adds a line now and then. */
final class ProgressLine implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final int TERMINAL_MILLIS = 200;
    private static final int LOG_MILLIS = 10_000;

    private final PrintWriter err;
    private final boolean inPlace;
    private final ProgressBar bar;
    private volatile String shown = "";

    ProgressLine(PrintWriter err, long done, long total) {
        this.err = err;
        inPlace = Boolean.getBoolean("campo.terminal");
        bar = new ProgressBarBuilder()
                .setInitialMax(total)
                .startsFrom(done, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUnit(" px", 1)
                .showSpeed(new DecimalFormat("0", DecimalFormatSymbols.getInstance(Locale.ROOT)))
                .setUpdateIntervalMillis(inPlace ? TERMINAL_MILLIS : LOG_MILLIS)
                .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                .build();
    }

    private void show(String line) {
        if (!line.equals(shown)) {
            shown = line;
            err.print(inPlace ? "\r" + line : line + System.lineSeparator());
            err.flush();
        }
    }

    void moveTo(long done) {
        bar.stepTo(done);
    }

    @Override
    public void close() {
        bar.close();
        if (inPlace) {
            err.println();
            err.flush();
        }
    }
}
