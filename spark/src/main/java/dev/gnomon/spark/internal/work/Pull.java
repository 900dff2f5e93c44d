package dev.gnomon.spark.internal.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Consumer;

/** An iterator over what a producer hands out, which is made to work only when nothing is left waiting. */
public final class Pull<T> implements Iterator<T> {
    private final Deque<T> waiting = new ArrayDeque<>();
    private final Producer<T> producer;
    private boolean more = true;

    /** Work that goes in steps. */
    public interface Producer<T> {
        /** Gives the sink any number of items, and tells whether there is more to do. */
        boolean step(Consumer<T> sink);
    }

    /** Wraps a producer. */
    public Pull(Producer<T> producer) {
        this.producer = producer;
    }

    @Override
    public boolean hasNext() {
        while (waiting.isEmpty() && more) {
            more = producer.step(waiting::add);
        }
        return !waiting.isEmpty();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return waiting.removeFirst();
    }
}
