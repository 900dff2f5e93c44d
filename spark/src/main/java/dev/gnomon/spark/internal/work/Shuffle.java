package dev.gnomon.spark.internal.work;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Iterator;
import java.util.function.Consumer;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.ShuffledRDD;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Brings together what belongs to a station and period, in order, and streams it: a group need not fit in memory. */
public final class Shuffle {
    private Shuffle() {}

    /** A value's group (station and period), then its place in the group. */
    public record Slot(String station, int period, long position, int sequence)
            implements Serializable, Comparable<Slot> {
        private static final Comparator<Slot> ORDER = Comparator.comparing(Slot::station)
                .thenComparingInt(Slot::period)
                .thenComparingLong(Slot::position)
                .thenComparingInt(Slot::sequence);

        /** Returns a slot in the one group of a whole station. */
        public static Slot of(String station, long position, int sequence) {
            return new Slot(station, 0, position, sequence);
        }

        @Override
        public int compareTo(Slot other) {
            return ORDER.compare(this, other);
        }
    }

    /** A group's values, at least one, which can be read once and only until the next group is asked for. */
    public record Group<V>(String station, int period, Iterator<V> values) {}

    /** Shuffles. The result must be mapped at once, not cached or shuffled again. */
    public static <V> JavaRDD<Group<V>> groups(JavaPairRDD<Slot, V> values, int tasks) {
        JavaPairRDD<Slot, V> sorted = values.repartitionAndSortWithinPartitions(new Spread(tasks));
        // Kryo, which a cluster may have as its default, cannot write records.
        ((ShuffledRDD<?, ?, ?>) sorted.rdd())
                .setSerializer(new JavaSerializer(values.context().getConf()));
        return sorted.mapPartitions(pairs -> new Pull<>(new Splitter<>(pairs)));
    }

    /** Deals a station's periods to one task after another. */
    private static final class Spread extends Partitioner {
        private static final long serialVersionUID = 1;

        private final int tasks;

        Spread(int tasks) {
            this.tasks = tasks;
        }

        @Override
        public int numPartitions() {
            return tasks;
        }

        @Override
        public int getPartition(Object key) {
            return Math.floorMod((long) ((Slot) key).station().hashCode() + ((Slot) key).period(), tasks);
        }
    }

    private static final class Splitter<V> implements Pull.Producer<Group<V>> {
        private final Iterator<Tuple2<Slot, V>> pairs;
        private @Nullable Tuple2<Slot, V> ahead;
        private @Nullable Group<V> current;

        Splitter(Iterator<Tuple2<Slot, V>> pairs) {
            this.pairs = pairs;
            advance();
        }

        @Override
        public boolean step(Consumer<Group<V>> sink) {
            if (current != null) {
                current.values().forEachRemaining(unread -> {});
            }
            if (ahead == null) {
                return false;
            }
            Slot first = ahead._1();
            current = new Group<>(first.station(), first.period(), new Pull<>(values -> take(first, values)));
            sink.accept(current);
            return true;
        }

        private boolean take(Slot first, Consumer<V> sink) {
            if (ahead == null
                    || ahead._1().period() != first.period()
                    || !ahead._1().station().equals(first.station())) {
                return false;
            }
            sink.accept(ahead._2());
            advance();
            return true;
        }

        private void advance() {
            ahead = pairs.hasNext() ? pairs.next() : null;
        }
    }
}
