package dev.gnomon.calibration;

import dev.gnomon.InputException;
import dev.gnomon.correction.DirectionalFit;
import dev.gnomon.internal.Curves;
import dev.gnomon.sun.Sun;
import dev.gnomon.sun.SunPosition;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Fits GHI = beam · b(Z)/(1 + tan Z (e sin A + n cos A)) + s · diffuse by Gauss-Newton steps, with b linear between
 * knots. Each unknown is pulled toward the plain calibration, so one with little data stays there.
 */
final class DirectionalModel {
    /** Closer together toward the horizon, where diffusers differ most. */
    private static final double[] KNOTS_DEG = {0, 20, 30, 40, 50, 60, 65, 70, 75, 78, 81, 83, 85};

    private static final int SKY = KNOTS_DEG.length;
    private static final int EAST = SKY + 1;
    private static final int NORTH = SKY + 2;
    private static final int UNKNOWNS = SKY + 3;

    /** The pull weighs as much as this long a time of usual light: neighbouring minutes are far from independent. */
    private static final double PULL_MINUTES = 30;

    private static final double USUAL_DNI_WM2 = 700;
    private static final double USUAL_DHI_WM2 = 100;
    private static final double LEAST_MINUTES_EACH_SIDE = 120;
    /** Within one season the azimuth follows from Z, so a lean to the north looks the same as b(Z). */
    private static final double LEAST_DECLINATION_RANGE_DEG = 15;

    private static final int STEPS = 4;

    private final Campaign campaign;
    private final double stepMinutes;
    private final double[] beam;
    private final double[] diffuse;
    private final double[] azimuthDeg;
    private final double[] declinationDeg;
    private final double[] eastward;
    private final double[] northward;

    DirectionalModel(Campaign campaign, double[] beam, double[] diffuse) {
        this.campaign = campaign;
        this.beam = beam;
        this.diffuse = diffuse;
        stepMinutes = campaign.correction.timing().step().toMillis() / 60_000.0;
        azimuthDeg = new double[campaign.size];
        declinationDeg = new double[campaign.size];
        eastward = new double[campaign.size];
        northward = new double[campaign.size];
        for (int row = 0; row < campaign.size; row++) {
            long middle = campaign.raw.epochMillis()[row]
                    + campaign.correction.timing().toMiddleMillis();
            SunPosition sun = Sun.position(Instant.ofEpochMilli(middle), campaign.correction.site());
            azimuthDeg[row] = sun.azimuthDeg();
            declinationDeg[row] = sun.declinationDeg();
            double tangent = Math.tan(Math.toRadians(sun.zenithDeg()));
            eastward[row] = tangent * Math.sin(Math.toRadians(sun.azimuthDeg()));
            northward[row] = tangent * Math.cos(Math.toRadians(sun.azimuthDeg()));
        }
    }

    DirectionalFit fit(Selection selection, double plainGain) {
        int[] rows = selection.rows().toArray();
        double[] plain = new double[UNKNOWNS];
        Arrays.fill(plain, 0, EAST, plainGain);
        int free = freeUnknowns(rows);
        double[] values = plain.clone();
        for (int step = 0; step < (free > EAST ? STEPS : 1); step++) {
            improve(values, plain, free, rows);
        }
        double tiltDeg = Math.toDegrees(Math.atan(Math.hypot(values[EAST], values[NORTH])));
        return DirectionalFit.of(KNOTS_DEG, Arrays.copyOf(values, SKY), values[SKY])
                .withTilt(tiltDeg, (Math.toDegrees(Math.atan2(values[EAST], values[NORTH])) + 360) % 360);
    }

    double[] ghiWm2(DirectionalFit own) {
        return campaign.column(row ->
                beam[row] * own.beamGain(campaign.zenithDeg[row], azimuthDeg[row]) + diffuse[row] * own.diffuseGain());
    }

    /** A lean to the east needs sunny mornings and afternoons; one to the north needs seasons too. */
    private int freeUnknowns(int[] rows) {
        IntPredicate sunny = row -> beam[row] > Selection.LEAST_DNI_WM2 * campaign.cosZenith[row];
        long mornings = Arrays.stream(rows)
                .filter(sunny)
                .filter(row -> eastward[row] > 0.5)
                .count();
        long afternoons = Arrays.stream(rows)
                .filter(sunny)
                .filter(row -> eastward[row] < -0.5)
                .count();
        if (Math.min(mornings, afternoons) * stepMinutes < LEAST_MINUTES_EACH_SIDE) {
            return EAST;
        }
        DoubleSummaryStatistics seasons = Arrays.stream(rows)
                .filter(sunny)
                .mapToDouble(row -> declinationDeg[row])
                .summaryStatistics();
        return seasons.getMax() - seasons.getMin() < LEAST_DECLINATION_RANGE_DEG ? NORTH : UNKNOWNS;
    }

    private void improve(double[] values, double[] plain, int free, int[] rows) {
        DMatrixRMaj normal = new DMatrixRMaj(UNKNOWNS, UNKNOWNS);
        DMatrixRMaj pull = new DMatrixRMaj(UNKNOWNS, 1);
        int[] at = {0, 0, SKY, EAST, NORTH};
        double[] slopes = new double[at.length];
        for (int row : rows) {
            double residual = campaign.reference.ghiWm2()[row] - linearise(values, row, at, slopes);
            for (int i = 0; i < at.length; i++) {
                pull.data[at[i]] += slopes[i] * residual;
                for (int j = 0; j < at.length; j++) {
                    normal.data[at[i] * UNKNOWNS + at[j]] += slopes[i] * slopes[j];
                }
            }
        }
        for (int i = 0; i < UNKNOWNS; i++) {
            double usualWm2 = i < SKY ? USUAL_DNI_WM2 * Math.cos(Math.toRadians(KNOTS_DEG[i])) : USUAL_DHI_WM2;
            double weight = PULL_MINUTES / stepMinutes * usualWm2 * usualWm2;
            normal.add(i, i, weight);
            pull.add(i, 0, weight * (plain[i] - values[i]));
        }
        DMatrixRMaj move = new DMatrixRMaj(free, 1);
        if (!CommonOps_DDRM.solve(
                CommonOps_DDRM.extract(normal, 0, free, 0, free), CommonOps_DDRM.extract(pull, 0, free, 0, 1), move)) {
            throw new InputException("the directional fit has no solution; calibrate without it");
        }
        for (int i = 0; i < free; i++) {
            values[i] += move.get(i);
        }
    }

    /** Returns a record's GHI, and fills in the five unknowns that it depends on with its slopes along them. */
    private double linearise(double[] values, int row, int[] at, double[] slopes) {
        double zenithDeg = campaign.zenithDeg[row];
        int knot = Math.max(0, Curves.segment(KNOTS_DEG, zenithDeg));
        double share = (zenithDeg - KNOTS_DEG[knot]) / (KNOTS_DEG[knot + 1] - KNOTS_DEG[knot]);
        double lean = Math.max(1 + values[EAST] * eastward[row] + values[NORTH] * northward[row], 0.5);
        at[0] = knot;
        at[1] = knot + 1;
        slopes[0] = beam[row] / lean * (1 - share);
        slopes[1] = beam[row] / lean * share;
        double direct = slopes[0] * values[knot] + slopes[1] * values[knot + 1];
        slopes[2] = diffuse[row];
        slopes[3] = -direct * eastward[row] / lean;
        slopes[4] = -direct * northward[row] / lean;
        return direct + values[SKY] * diffuse[row];
    }
}
