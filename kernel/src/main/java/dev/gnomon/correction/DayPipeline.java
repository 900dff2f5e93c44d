package dev.gnomon.correction;

import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** Cuts a stream into solar days, and runs each stage of each day as soon as the days that it reads are ready. */
final class DayPipeline {
    private static final long DAY_MILLIS = 86_400_000;

    /** How many days may be on their last stage before the caller waits: a month's burst and some slack. */
    private static final int MOST_DAYS_FINISHING = 40;

    private final List<Stage> stages;
    private final long toSolarMillis;
    private final Executor executor;
    private final Consumer<Records> sink;

    private final List<Records> openDay = new ArrayList<>();
    private long openDayNumber;
    private final Deque<Progress> window = new ArrayDeque<>();
    private final Deque<Progress> finishing = new ArrayDeque<>();

    /** A day, and a task for each stage scheduled so far. */
    private record Progress(Day day, List<CompletableFuture<Void>> tasks) {
        CompletableFuture<Void> latest() {
            return tasks.get(tasks.size() - 1);
        }
    }

    DayPipeline(List<Stage> stages, long toSolarMillis, Executor executor, Consumer<Records> sink) {
        this.stages = stages;
        this.toSolarMillis = toSolarMillis;
        this.executor = executor;
        this.sink = sink;
    }

    void accept(Records block) {
        int from = 0;
        while (from < block.size()) {
            long number = Math.floorDiv(block.epochMillis()[from] + toSolarMillis, DAY_MILLIS);
            if (number != openDayNumber) {
                closeDay();
                openDayNumber = number;
                schedule(number - 1);
                emit(MOST_DAYS_FINISHING);
            }
            int to = block.firstAtOrAfter((number + 1) * DAY_MILLIS - toSolarMillis);
            openDay.add(block.slice(from, to));
            from = to;
        }
    }

    void finish() {
        closeDay();
        schedule(Long.MAX_VALUE);
        emit(0);
    }

    private void closeDay() {
        if (!openDay.isEmpty()) {
            window.add(new Progress(new Day(openDayNumber, Records.concat(openDay)), new ArrayList<>()));
            openDay.clear();
        }
    }

    /** Schedules all that can run, given that no more records will come for days up to {@code lastClosedDay}. */
    private void schedule(long lastClosedDay) {
        long readyThrough = lastClosedDay;
        for (int index = 0; index < stages.size(); index++) {
            Stage stage = stages.get(index);
            for (Progress progress : window) {
                if (progress.tasks().size() > index) {
                    continue;
                }
                if (stage.lastRead(progress.day()) > readyThrough) {
                    readyThrough = Math.min(readyThrough, progress.day().number - 1);
                    break;
                }
                start(index, progress);
            }
        }
        forgetBefore(readyThrough);
    }

    private void start(int index, Progress progress) {
        Stage stage = stages.get(index);
        Day day = progress.day();
        List<Day> context = new ArrayList<>();
        List<CompletableFuture<Void>> needed = new ArrayList<>();
        for (Progress other : window) {
            if (other.day().number >= stage.firstRead(day) && other.day().number <= stage.lastRead(day)) {
                context.add(other.day());
                if (index > 0) {
                    needed.add(other.tasks().get(index - 1));
                }
            }
        }
        progress.tasks()
                .add(CompletableFuture.allOf(needed.toArray(new CompletableFuture<?>[0]))
                        .thenRunAsync(() -> stage.work().accept(day, context), executor));
        if (index == stages.size() - 1) {
            finishing.add(progress);
        }
    }

    /** Drops the days that no day after {@code lastScheduledDay} will read. */
    private void forgetBefore(long lastScheduledDay) {
        while (!window.isEmpty() && isSpent(window.getFirst().day(), lastScheduledDay)) {
            window.removeFirst();
        }
    }

    /** Reading is mutual: the last day that reads this one is the last that this one reads. */
    private boolean isSpent(Day day, long lastScheduledDay) {
        for (Stage stage : stages) {
            if (stage.lastRead(day) > lastScheduledDay) {
                return false;
            }
        }
        return true;
    }

    private void emit(int mostLeft) {
        while (!finishing.isEmpty()
                && (finishing.size() > mostLeft || finishing.getFirst().latest().isDone())) {
            Progress progress = finishing.removeFirst();
            Workers.await(progress.latest());
            sink.accept(progress.day().result());
        }
    }
}
