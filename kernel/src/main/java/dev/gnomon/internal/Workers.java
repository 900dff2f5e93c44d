package dev.gnomon.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/** A pool that reading, correcting and writing share. With one thread, tasks run on the caller's. */
public final class Workers implements Executor, AutoCloseable {
    private final int threads;
    private final @Nullable ExecutorService pool;

    /** Makes a pool whose threads start as work arrives. */
    public Workers(int threads) {
        this.threads = (int) Check.range("threads", threads, 1, 1024, "");
        this.pool = threads == 1 ? null : Executors.newFixedThreadPool(threads, Workers::daemon);
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "gnomon-worker");
        thread.setDaemon(true);
        return thread;
    }

    /** Returns how many tasks may run at once. */
    public int threads() {
        return threads;
    }

    /**
     * {@inheritDoc}
     *
     * @throws RejectedExecutionException once closed
     */
    @Override
    public void execute(Runnable task) {
        if (pool == null) {
            task.run();
        } else {
            pool.execute(task);
        }
    }

    /** Waits for a task and rethrows its failure as it was thrown. */
    public static <T extends @Nullable Object> T await(CompletableFuture<T> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw e;
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
