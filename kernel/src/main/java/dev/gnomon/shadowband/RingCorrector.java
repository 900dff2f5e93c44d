package dev.gnomon.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Corrects a stream of ring readings of any length, holding one day at a time.
 *
 * <pre>{@code
 * var setup = RingSetup.of(site, Timing.MINUTE_END, ring);
 * var corrector = new RingCorrector(setup, RingModel.standard(ring, site.latitudeDeg()), day -> save(day));
 * for (Records block : archive) {
 *     corrector.accept(block);
 * }
 * corrector.finish();
 * }</pre>
 *
 * <p>It reads {@link RingSetup#INPUTS}. A result has the column that {@link #resultColumn} names, and {@link
 * #DIAGNOSTICS}. It depends on its own day in local mean solar time and on nothing else. One thread at a time may call
 * a corrector.
 */
public final class RingCorrector {
    /** The columns of a result beside the corrected irradiance. */
    public static final List<String> DIAGNOSTICS =
            List.of(Columns.DHI_BAND, Columns.FACTOR_DHI, Columns.FACTOR_GEOMETRIC, Columns.ZENITH);

    private final RingSetup setup;
    private final RingModel model;
    private final Formula formula;
    private final Consumer<Records> sink;
    private final List<Records> held = new ArrayList<>();
    private long lastMillis = Long.MIN_VALUE;
    private long heldDay;
    private boolean finished;

    /**
     * Starts a correction.
     *
     * @param sink gets the results a day at a time, in order, on the calling thread
     * @throws InputException if the model is for another plane or ring
     */
    public RingCorrector(RingSetup setup, RingModel model, Consumer<Records> sink) {
        model.requireSuits(setup.ring(), setup.site().latitudeDeg());
        this.setup = setup;
        this.model = model;
        this.formula = model.method().formula();
        this.sink = sink;
    }

    /** Corrects a series that fits in memory. */
    public static Records correct(RingSetup setup, RingModel model, Records readings) {
        List<Records> days = new ArrayList<>();
        RingCorrector corrector = new RingCorrector(setup, model, days::add);
        corrector.accept(readings);
        corrector.finish();
        return Records.concat(days);
    }

    /** Returns the name of the corrected column: {@code dhi}, or on a tilted plane {@code poa_diffuse}. */
    public static String resultColumn(ShadeRing ring) {
        return ring.isHorizontal() ? Columns.DHI : Columns.POA_DIFFUSE;
    }

    /**
     * Takes the next readings.
     *
     * @throws InputException if a stamp is not later than the one before it
     */
    public void accept(Records readings) {
        if (finished) {
            throw new IllegalStateException("the ring corrector is finished; make a new one");
        }
        long[] stamps = readings.epochMillis();
        int from = 0;
        for (int row = 0; row < stamps.length; row++) {
            if (stamps[row] <= lastMillis) {
                throw new InputException("the stamp " + Instant.ofEpochMilli(stamps[row]) + " is not later than "
                        + Instant.ofEpochMilli(lastMillis) + "; give records in time order, each stamp once");
            }
            lastMillis = stamps[row];
            long day = setup.solarDay(lastMillis);
            if (day != heldDay) {
                hold(readings.slice(from, row));
                release();
                from = row;
                heldDay = day;
            }
        }
        hold(readings.slice(from, stamps.length));
    }

    /** Corrects the day that is still held and gives it to the sink. */
    public void finish() {
        finished = true;
        release();
    }

    private void hold(Records part) {
        if (part.size() > 0) {
            held.add(part);
        }
    }

    private void release() {
        if (!held.isEmpty()) {
            Records day = Records.concat(held);
            held.clear();
            sink.accept(correctDay(new RingSky(setup, day)));
        }
    }

    private Records correctDay(RingSky sky) {
        long slipped = SlippedDays.of(sky).isEmpty() ? 0 : Flag.RING_SLIPPED.bit();
        long[] flags = sky.records.flags().clone();
        double[] corrected = new double[sky.size()];
        double[] factors = new double[sky.size()];
        double[] geometric = new double[sky.size()];
        for (int row = 0; row < sky.size(); row++) {
            if (sky.isDay(row)) {
                double own = ownFactor(sky, row);
                geometric[row] = sky.geometricFactor(row);
                factors[row] = Double.isNaN(own) ? geometric[row] : own;
                flags[row] |= slipped | daylightFlags(sky, row, own);
            } else {
                geometric[row] = Double.NaN;
                factors[row] = 1;
                flags[row] |= Flag.NIGHT.bit();
            }
            flags[row] |= Double.isNaN(sky.reading[row]) ? Flag.DHI_MISSING.bit() : 0;
            corrected[row] = factors[row] * sky.reading[row];
        }
        return Records.at(sky.records.epochMillis(), flags)
                .with(resultColumn(setup.ring()), corrected)
                .with(Columns.DHI_BAND, sky.reading)
                .with(Columns.FACTOR_DHI, factors)
                .with(Columns.FACTOR_GEOMETRIC, geometric)
                .with(Columns.ZENITH, sky.sun.zenithDeg());
    }

    /** Returns the model's factor, or NaN where it has none. No model was made for a sun below 5°. */
    private double ownFactor(RingSky sky, int row) {
        if (model.method() == RingMethod.GEOMETRIC && setup.ring().isHorizontal()) {
            return sky.geometricFactor(row);
        }
        return sky.isSunHigh(row) && sky.isKnown(row) ? formula.plausibleFactor(model.values(), sky, row) : Double.NaN;
    }

    private static long daylightFlags(RingSky sky, int row, double ownFactor) {
        if (!sky.isSunHigh(row)) {
            return Flag.LOW_SUN.bit();
        }
        if (sky.reading[row] <= 0) {
            return Flag.DHI_NOT_POSITIVE.bit();
        }
        return Double.isNaN(ownFactor) && sky.reading[row] > 0 ? Flag.RING_FALLBACK.bit() : 0;
    }
}
