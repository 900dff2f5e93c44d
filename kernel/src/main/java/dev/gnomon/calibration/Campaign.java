package dev.gnomon.calibration;

import dev.gnomon.InputException;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Corrector;
import dev.gnomon.correction.Method;
import dev.gnomon.correction.internal.Reference;
import dev.gnomon.quality.QualityControl;
import dev.gnomon.quality.internal.Irradiance;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Flag;
import dev.gnomon.series.Records;
import dev.gnomon.series.internal.FlagCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A sensor beside its reference. The arrays hold the records of the period whose sun is above 5°. */
final class Campaign {
    static final double GREATEST_ZENITH_DEG = 85;
    static final long DAY_MILLIS = 86_400_000;

    final CalibrationSettings settings;
    final CorrectionSettings correction;
    final List<String> warnings = new ArrayList<>();
    final long clockOffsetMillis;
    /** How many records of the period are not in the arrays. */
    final int lowSunCount;

    final int size;
    /** The readings as they came, with the reference's. */
    final Records raw;

    final double[] zenithDeg;
    final double[] cosZenith;
    final Irradiance reference;
    /** What takes each record whatever the scheme. */
    final Filter[] filters;

    final FlagCounts referenceFailures = new FlagCounts();
    final FlagCounts sensorFailures = new FlagCounts();

    private final Executor executor;
    /** Every record, since the correction needs the nights too. */
    private final Records all;

    private final int[] rows;

    Campaign(CalibrationSettings settings, Records readings, Executor executor) {
        this.settings = settings;
        this.executor = executor;
        if (settings.period.clip(readings).size() == 0) {
            throw new InputException("no record lies in the period; widen it");
        }
        Pairing pairing = Pairing.of(settings, readings, warnings);
        correction = settings.correction.withTiming(pairing.paired().timing());
        clockOffsetMillis = pairing.offsetMillis();
        all = settings.soilingCorrection && pairing.paired().records().has(Columns.DNI_REF)
                ? Soiling.correct(
                        pairing.paired(),
                        pairing.sun().cosZenith(),
                        correction.logbook().cleanings())
                : pairing.paired().records();
        int from = all.firstAtOrAfter(settings.period.fromEpochMillis());
        int to = all.firstAtOrAfter(settings.period.toEpochMillis());
        rows = IntStream.range(from, to)
                .filter(row -> pairing.sun().zenithDeg()[row] < GREATEST_ZENITH_DEG)
                .toArray();
        size = rows.length;
        lowSunCount = to - from - size;
        raw = all.select(rows);
        zenithDeg = IntStream.of(rows)
                .mapToDouble(row -> pairing.sun().zenithDeg()[row])
                .toArray();
        cosZenith = IntStream.of(rows)
                .mapToDouble(row -> pairing.sun().cosZenith()[row])
                .toArray();
        reference = Reference.of(raw, cosZenith);
        filters = checkQuality();
    }

    /** A weather value out of range drops no record: the correction puts an estimate in its place. */
    private Filter[] checkQuality() {
        QualityControl control =
                QualityControl.of(correction.site(), correction.timing()).withLogbook(correction.logbook());
        long[] ofSensor = control.check(raw).failed();
        long[] ofReference = control.checkReference(raw).failed();
        sensorFailures.add(ofSensor);
        referenceFailures.add(ofReference);
        long weather = sensorFailures.count(Flag.WEATHER_OUT_OF_RANGE);
        if (weather > 0.05 * size) {
            warnings.add(weather + " of " + size + " daylight records have a temperature, humidity or pressure out of"
                    + " range, and use an estimate; check those sensors and the altitude");
        }
        long tests = ~Flag.WEATHER_OUT_OF_RANGE.bit();
        Filter[] found = new Filter[size];
        for (int row = 0; row < size; row++) {
            if (Flag.BAD_ROW.in(raw.flags()[row])) {
                found[row] = Filter.MISSING;
            } else if (Flag.EXCLUDED.in(ofSensor[row])) {
                found[row] = Filter.EXCLUDED;
            } else if (Flag.NOT_CLEANED.in(ofSensor[row])) {
                found[row] = Filter.NOT_CLEANED;
            } else if ((ofReference[row] & tests) != 0) {
                found[row] = Filter.REFERENCE_QUALITY;
            } else {
                found[row] = (ofSensor[row] & tests) != 0 ? Filter.SENSOR_QUALITY : Filter.NONE;
            }
        }
        return found;
    }

    boolean banded() {
        return raw.has(Columns.DHI);
    }

    /** Tells whether the reference splits beam from diffuse, or is a thermopile's GHI alone. */
    boolean hasBeamReference() {
        return IntStream.range(0, size)
                .anyMatch(
                        row -> !Double.isNaN(reference.dniWm2()[row] + reference.dhiWm2()[row]));
    }

    double[] reference(String channel) {
        return switch (channel) {
            case Columns.GHI -> reference.ghiWm2();
            case Columns.DNI -> reference.dniWm2();
            default -> reference.dhiWm2();
        };
    }

    /** Returns the middle of a record's interval in local mean solar time. */
    long solarMillis(int row) {
        return raw.epochMillis()[row] + toSolarMillis();
    }

    long toSolarMillis() {
        return correction.site().solarOffsetMillis() + correction.timing().toMiddleMillis();
    }

    long day(int row) {
        return Math.floorDiv(solarMillis(row), DAY_MILLIS);
    }

    /** Returns the solar days that have one of the chosen records, rising. */
    long[] days(IntPredicate chosen) {
        long[] days = new long[size];
        int count = 0;
        for (int row = 0; row < size; row++) {
            if (chosen.test(row) && (count == 0 || days[count - 1] != day(row))) {
                days[count++] = day(row);
            }
        }
        return Arrays.copyOf(days, count);
    }

    /** Corrects the readings as a user would in the field, with no reference at hand. */
    Records correct(Method method, List<Calibration> calibrations) {
        Records alone = Records.at(all.epochMillis(), all.flags());
        for (String name : all.names()) {
            alone = name.endsWith("_ref") ? alone : alone.with(name, all.column(name));
        }
        return run(correction.withMethod(method).withCalibrations(calibrations), alone);
    }

    /** Corrects the readings physically, with the spectra of the reference's GHI and DNI and of the photometer's air. */
    Records correctByReference() {
        Records samples = settings.atmosphere;
        if (samples != null && !Atmosphere.reaches(raw, samples)) {
            throw new InputException("the sun photometer has no sample in the period; give its files for these days");
        }
        return run(
                correction.withMethod(Method.PHYSICAL).withReferenceSpectra(true),
                samples == null ? all : Atmosphere.join(all, samples));
    }

    private Records run(CorrectionSettings used, Records readings) {
        Records result = Records.at(raw.epochMillis());
        for (String name : List.of(Columns.GHI, Columns.DNI, Columns.DHI, Columns.FACTOR_DHI)) {
            result = result.with(name, new double[size]);
        }
        Records filled = result;
        Corrector corrector = new Corrector(used, executor, day -> copy(day, filled));
        corrector.accept(readings);
        corrector.finish();
        return result;
    }

    private void copy(Records day, Records result) {
        int first = all.firstAtOrAfter(day.epochMillis()[0]);
        int from = result.firstAtOrAfter(day.epochMillis()[0]);
        for (String name : result.names()) {
            double[] source = day.column(name);
            double[] target = result.column(name);
            for (int i = from; i < size && rows[i] < first + day.size(); i++) {
                target[i] = source[rows[i] - first];
            }
        }
    }

    /** Returns a column made row by row. */
    double[] column(IntToDoubleFunction value) {
        double[] values = new double[size];
        Arrays.setAll(values, value);
        return values;
    }
}
