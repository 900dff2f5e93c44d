package dev.gnomon.cli.internal;

import java.time.Duration;
import java.util.function.LongConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error, shown only on a terminal and only once a run has lasted a second. */
public final class Progress implements LongConsumer, AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final int WIDTH = 76;

    /** Java cannot tell whether standard error is a terminal, so the launcher does. */
    private static final boolean ON_TERMINAL = Boolean.getBoolean("gnomon.terminal");

    private final long startNanos = System.nanoTime();
    private final long total;
    private final String unit;
    private final long unitSize;
    private @Nullable ProgressBar bar;

    /** Follows work that is shown in units of {@code unitSize}. */
    public Progress(long total, String unit, long unitSize) {
        this.total = total;
        this.unit = unit;
        this.unitSize = unitSize;
    }

    @Override
    public void accept(long done) {
        if (bar == null && ON_TERMINAL && System.nanoTime() - startNanos > QUIET_NANOS) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ofNanos(QUIET_NANOS))
                    .setUnit(" " + unit, unitSize)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(line -> System.err.print("\r" + line), WIDTH))
                    .build();
        }
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            System.err.print("\r" + " ".repeat(WIDTH) + "\r");
        }
    }
}
