package dev.gnomon.spark.internal.work;

import dev.gnomon.InputException;
import java.io.UncheckedIOException;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.TaskContext;

/** Tells a station's faults, which are reported, from an executor's, after which Spark tries the task again. */
public final class Faults {
    private Faults() {}

    /** Returns the words for a station's fault, and throws any other failure on. */
    public static String describe(RuntimeException failure) {
        boolean stopping =
                TaskContext.get().isInterrupted() || ShutdownHookManager.get().isShutdownInProgress();
        if (stopping || failure instanceof UncheckedIOException) {
            throw failure;
        }
        if (failure instanceof InputException) {
            return String.valueOf(failure.getMessage());
        }
        StackTraceElement[] trace = failure.getStackTrace();
        return "a fault in Gnomon: " + failure + (trace.length == 0 ? "" : " at " + trace[0]);
    }
}
