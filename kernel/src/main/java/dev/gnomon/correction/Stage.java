package dev.gnomon.correction;

import java.util.List;
import java.util.function.BiConsumer;

/**
 * One step of a correction. It writes to its own day alone, and of other days reads only what earlier stages wrote.
 *
 * @param reachDays how many days either side it reads
 * @param readsMonth whether it also reads the day's calendar month
 * @param work takes the day, and the days that it may read, in order and itself among them
 */
record Stage(int reachDays, boolean readsMonth, BiConsumer<Day, List<Day>> work) {
    long firstRead(Day day) {
        long first = day.number - reachDays;
        return readsMonth ? Math.min(first, day.monthStart) : first;
    }

    long lastRead(Day day) {
        long last = day.number + reachDays;
        return readsMonth ? Math.max(last, day.monthEnd) : last;
    }
}
