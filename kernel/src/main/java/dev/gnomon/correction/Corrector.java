package dev.gnomon.correction;

import dev.gnomon.InputException;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.series.internal.Averager;
import dev.gnomon.sun.Site;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Corrects a stream of raw readings of any length, holding a few weeks at a time.
 *
 * <pre>{@code
 * var settings = CorrectionSettings.of(new Site(37.091, -2.358, 500), Timing.MINUTE_END);
 * var corrector = new Corrector(settings, ForkJoinPool.commonPool(), day -> save(day));
 * for (Records block : archive) {
 *     corrector.accept(block);
 * }
 * corrector.finish();
 * }</pre>
 *
 * <p>A record's result depends on its calendar month and the seven days either side, in local mean solar time, and on
 * nothing else: not on the size of the blocks, nor on the threads. Results so lag the input by up to six weeks, and by
 * up to twelve while the executor is behind.
 *
 * <p>One thread at a time may call a corrector. It owns no threads, so one that is not finished can simply be dropped.
 */
public final class Corrector {
    /**
     * The columns that are always read. Only {@code ghi} is needed. Without a {@code dhi} column the sensor is taken
     * to have no band, and the result has GHI alone.
     */
    public static final List<String> INPUTS = List.of(
            Columns.GHI,
            Columns.DHI,
            Columns.TEMP_AIR,
            Columns.TEMP_SENSOR,
            Columns.RELATIVE_HUMIDITY,
            Columns.PRESSURE,
            Columns.PRECIPITABLE_WATER,
            Columns.AOD550,
            Columns.OZONE);

    /**
     * The columns that are read in special cases: {@code dni} by a mean-ratio calibration that has a factor for it,
     * {@code ghi_ref} by the rolling calibration, and the reference's beam share for a sensor with no band.
     */
    public static final List<String> OPTIONAL_INPUTS =
            List.of(Columns.DNI, Columns.GHI_REF, Columns.DNI_REF, Columns.DHI_REF);

    /** The columns of a result beside {@code ghi}, {@code dni} and {@code dhi}. */
    public static final List<String> DIAGNOSTICS = List.of(
            Columns.ZENITH,
            Columns.TEMP_SENSOR,
            Columns.PRECIPITABLE_WATER,
            Columns.AOD550,
            Columns.SUNNY,
            Columns.ITERATIONS,
            Columns.FACTOR_GHI,
            Columns.FACTOR_DHI);

    /** How far beyond a calendar month the readings that bear on it reach. */
    public static final Duration MARGIN = Duration.ofDays(7);

    private static final Duration SHORTEST_STEP = Duration.ofMinutes(1);
    private static final long FIRST_MILLIS = -5_364_662_400_000L;
    private static final long LAST_MILLIS = 7_258_118_400_000L;

    private final @Nullable Averager averager;
    private final DayPipeline pipeline;
    private long lastMillis = Long.MIN_VALUE;
    private boolean finished;

    /**
     * Starts a correction.
     *
     * @param executor does the work; {@code Runnable::run} keeps it on the calling thread
     * @param sink gets the results a day at a time, in order, on the thread that calls this corrector
     * @throws InputException if the calibrations do not suit the method, the sensor's curves or one another
     */
    public Corrector(CorrectionSettings settings, Executor executor, Consumer<Records> sink) {
        averager = averagesToMinutes(settings.timing()) ? new Averager(settings.timing(), SHORTEST_STEP) : null;
        CorrectionSettings used = averager == null ? settings : settings.withTiming(averager.timing());
        Site site = used.site();
        List<Stage> stages = switch (used.method()) {
            case PHYSICAL -> new PhysicalCorrection(used).stages();
            case VIGKING -> new VigKingCorrection(used).stages();
            case DLR2008, MEAN_RATIO -> new ConstantCorrection(used).stages();
        };
        pipeline =
                new DayPipeline(stages, site.solarOffsetMillis() + used.timing().toMiddleMillis(), executor, sink);
    }

    /** Corrects a series that fits in memory, on all cores. */
    public static Records correct(CorrectionSettings settings, Records readings) {
        List<Records> days = new ArrayList<>();
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            Corrector corrector = new Corrector(settings, workers, days::add);
            corrector.accept(readings);
            corrector.finish();
        }
        return Records.concat(days);
    }

    /** Tells whether such readings are averaged first, giving one result a minute and not one for each stamp. */
    public static boolean averagesToMinutes(Timing timing) {
        return timing.step().compareTo(SHORTEST_STEP) < 0;
    }

    /**
     * Takes the next readings. It waits while too many days are being worked on.
     *
     * @throws InputException if a stamp is not later than the one before it, or not in the years 1800 to 2199
     */
    public void accept(Records readings) {
        if (finished) {
            throw new IllegalStateException("the corrector is finished; make a new one");
        }
        requireOrder(readings.epochMillis());
        pipeline.accept(averager == null ? readings : averager.accept(readings));
    }

    /** Corrects the readings that are still held and gives them to the sink. */
    public void finish() {
        if (averager != null && !finished) {
            pipeline.accept(averager.finish());
        }
        finished = true;
        pipeline.finish();
    }

    private void requireOrder(long[] epochMillis) {
        long previous = lastMillis;
        for (long stamp : epochMillis) {
            if (stamp < FIRST_MILLIS || stamp >= LAST_MILLIS) {
                throw new InputException("the stamp " + Instant.ofEpochMilli(stamp)
                        + " is not in the years 1800 to 2199; give milliseconds since 1970");
            }
            if (stamp <= previous) {
                throw new InputException("the stamp " + Instant.ofEpochMilli(stamp) + " follows "
                        + Instant.ofEpochMilli(previous) + "; give records in time order, each stamp once");
            }
            previous = stamp;
        }
        lastMillis = previous;
    }
}
