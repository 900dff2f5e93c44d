package dev.gnomon.shadowband;

import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.sun.Sun;
import dev.gnomon.sun.SunPosition;
import dev.gnomon.sun.SunTrack;
import java.time.Instant;
import java.util.Arrays;

/** What the models need to know of each record. Whatever cannot be known is NaN. */
final class RingSky {
    /** The value with which the models were made. */
    static final double SOLAR_CONSTANT_WM2 = 1367;

    static final double LOW_SUN_ZENITH_DEG = 85;

    /** The paper's value for its Fig. 6. */
    private static final double USUAL_DIFFUSE_FRACTION = 0.5;

    private static final double LEAST_DIFFUSE_FRACTION = 0.01;

    final RingSetup setup;
    final Records records;
    final SunTrack sun;
    final double[] reading;
    final double[] global;
    final double[] beam;
    /** On the horizontal. A horizontal ring gives its own raw reading, since no reference is there in use. */
    final double[] diffuse;

    final double[] declinationDeg;
    final double[] cosIncidence;
    final double[] diffuseFraction;
    /** Perez's ε, Eq. 29. */
    final double[] clearness;
    /** Perez's Δ, Eq. 30. */
    final double[] brightness;

    final double[] hiddenShare;
    final double[] muneerZhangShare;
    final double[] halfSkyArc;

    RingSky(RingSetup setup, Records records) {
        this.setup = setup;
        this.records = records;
        sun = SunTrack.of(setup.site(), records.epochMillis(), setup.timing().toMiddleMillis());
        reading = records.column(Columns.DHI_BAND);
        global = either(Columns.GHI, Columns.GHI_REF);
        beam = either(Columns.DNI_REF, Columns.DNI);
        diffuse = setup.ring().isHorizontal() ? reading : either(Columns.DHI, Columns.DHI_REF);
        declinationDeg = unknown();
        cosIncidence = unknown();
        diffuseFraction = unknown();
        clearness = unknown();
        brightness = unknown();
        hiddenShare = unknown();
        muneerZhangShare = unknown();
        halfSkyArc = unknown();
        RingGeometry geometry = new RingGeometry(setup.ring(), setup.site().latitudeDeg());
        Direction normal = setup.ring().normal();
        RingGeometry.Halves halves = new RingGeometry.Halves(normal);
        for (int row = 0; row < records.size(); row++) {
            if (isDay(row)) {
                findIndices(row);
                findSun(row, normal);
                findShares(row, geometry, halves);
            }
        }
    }

    int size() {
        return records.size();
    }

    boolean isDay(int row) {
        return sun.zenithDeg()[row] < 90;
    }

    boolean isSunHigh(int row) {
        return sun.zenithDeg()[row] <= LOW_SUN_ZENITH_DEG;
    }

    /** Tells whether the global and the horizontal diffuse are there to describe the sky. */
    boolean isKnown(int row) {
        return !Double.isNaN(clearness[row]);
    }

    long day(int row) {
        return setup.solarDay(records.epochMillis()[row]);
    }

    double geometricFactor(int row) {
        return 1 / (1 - hiddenShare[row]);
    }

    double clearnessIndex(int row) {
        return global[row] / (extraterrestrialWm2(row) * sun.cosZenith()[row]);
    }

    double extraterrestrialWm2(int row) {
        return sun.extraterrestrialWm2()[row] * (SOLAR_CONSTANT_WM2 / Sun.SOLAR_CONSTANT_WM2);
    }

    /** Returns what a normal irradiance gives on the sensor's plane. */
    double onPlane(double dniWm2, int row) {
        return dniWm2 * Math.max(0, cosIncidence[row]);
    }

    /** Returns the DNI that the global and the horizontal diffuse imply. */
    double impliedBeam(int row) {
        return Math.max(0, global[row] - diffuse[row]) / sun.cosZenith()[row];
    }

    /** Returns a column with its gaps filled from another. */
    double[] either(String name, String standIn) {
        if (!records.has(name) || !records.has(standIn)) {
            return records.column(records.has(name) ? name : standIn);
        }
        double[] values = records.column(name).clone();
        double[] others = records.column(standIn);
        Arrays.setAll(values, row -> Double.isNaN(values[row]) ? others[row] : values[row]);
        return values;
    }

    private void findIndices(int row) {
        if (global[row] > 0 && diffuse[row] > 0) {
            diffuseFraction[row] = Math.max(LEAST_DIFFUSE_FRACTION, Math.min(1, diffuse[row] / global[row]));
            clearness[row] = 1 + impliedBeam(row) / diffuse[row];
            brightness[row] = sun.airMass()[row] * diffuse[row] / extraterrestrialWm2(row);
        }
    }

    private void findSun(int row, Direction normal) {
        long middle = records.epochMillis()[row] + setup.timing().toMiddleMillis();
        SunPosition position = Sun.position(Instant.ofEpochMilli(middle), setup.site());
        declinationDeg[row] = position.declinationDeg();
        cosIncidence[row] = normal.dot(Direction.of(position.zenithDeg(), position.azimuthDeg()));
    }

    private void findShares(int row, RingGeometry geometry, RingGeometry.Halves halves) {
        RingGeometry.Setting setting = geometry.on(declinationDeg[row]);
        int month = setup.solarDate(records.epochMillis()[row]).getMonthValue();
        double albedo = setup.climate().months().get(month - 1).albedo();
        double groundOverSky = albedo / (isKnown(row) ? diffuseFraction[row] : USUAL_DIFFUSE_FRACTION);
        hiddenShare[row] = geometry.possible(setting.hiddenShare(groundOverSky));
        halfSkyArc[row] = setting.halfSkyArc();
        if (isKnown(row)) {
            muneerZhangShare[row] = setting.muneerZhangShare(groundOverSky, clearnessIndex(row), halves);
        }
    }

    private double[] unknown() {
        double[] values = new double[records.size()];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
