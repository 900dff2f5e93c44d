package dev.gnomon.cli.internal;

import dev.gnomon.internal.Workers;
import dev.gnomon.spectrum.Kernel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin with the flags that choose how the work is done. */
public final class EngineOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 70,
            description = "How many to use. Default: one for each core. The result is the same for any.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--kernel",
            paramLabel = "KERNEL",
            order = 71,
            description = "vector or scalar. Default: vector where this Java can run it.")
    private @Nullable Kernel kernel;

    /** Starts the threads. */
    public Workers workers(Console console) {
        return console.fromFlags(() -> new Workers(threads));
    }

    /** Returns the kernel that was demanded, or the fastest, with a warning if that is the scalar one. */
    public Kernel kernel(Console console) {
        if (kernel != null) {
            return kernel.require();
        }
        Kernel.vectorObstacle()
                .ifPresent(obstacle -> console.warn("the slow scalar kernel is used, because " + obstacle));
        return Kernel.fastest();
    }
}
