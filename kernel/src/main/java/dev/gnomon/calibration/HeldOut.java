package dev.gnomon.calibration;

import dev.gnomon.correction.Calibration;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.statistics.ErrorStatistics;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Scores a scheme as it will be used: each day is corrected with no reference, by factors fitted on other days. */
final class HeldOut {
    private static final int MOST_FOLDS = 5;

    private final Campaign campaign;
    private final long[] days;
    private final int folds;
    private final int[] foldOfRow;
    private final double[] rawGhi;

    HeldOut(Campaign campaign, Selection fitted) {
        this.campaign = campaign;
        days = campaign.days(fitted::keeps);
        folds = Math.min(MOST_FOLDS, days.length);
        foldOfRow = new int[campaign.size];
        // A day that the fit did not use goes with the one before it.
        Arrays.setAll(foldOfRow, row -> {
            int found = Arrays.binarySearch(days, campaign.day(row));
            return Math.max(found >= 0 ? found : -found - 2, 0) % folds;
        });
        rawGhi = campaign.raw.column(Columns.GHI);
    }

    boolean isPossible() {
        return folds > 1;
    }

    Map<String, ErrorStatistics> score(Scheme scheme) {
        List<Calibration> byFold = new ArrayList<>();
        for (int fold = 0; fold < folds; fold++) {
            int leftOut = fold;
            byFold.add(scheme.fit(row -> foldOfRow[row] != leftOut).calibration());
        }
        List<Calibration> byDay = new ArrayList<>();
        for (int i = 0; i < days.length; i++) {
            Instant start = Instant.ofEpochMilli(days[i] * Campaign.DAY_MILLIS - campaign.toSolarMillis());
            byDay.add(byFold.get(i % folds).withValidity(i == 0 ? null : start, null));
        }
        Records corrected = campaign.correct(byFold.get(0).method(), byDay);
        Map<String, ErrorStatistics> scores = new LinkedHashMap<>();
        for (String channel : Stamped.CHANNELS) {
            compare(campaign, corrected, channel, row -> counts(channel, row))
                    .ifPresent(score -> scores.put(channel, score));
        }
        return scores;
    }

    /** No method has a say in this, so all are scored on the same records. */
    private boolean counts(String channel, int row) {
        double least = channel.equals(Columns.DNI) ? Selection.LEAST_DNI_WM2 : Selection.LEAST_LIGHT_WM2;
        return campaign.filters[row] == Filter.NONE
                && campaign.reference(channel)[row] > least
                && !Selection.deviates(rawGhi[row], campaign.reference.ghiWm2()[row]);
    }

    /** Compares a channel with the reference on the chosen records, if any has both values. */
    static Optional<ErrorStatistics> compare(
            Campaign campaign, Records corrected, String channel, IntPredicate chosen) {
        double[] test = corrected.column(channel);
        double[] all = campaign.reference(channel);
        double[] reference =
                campaign.column(row -> chosen.test(row) && !Double.isNaN(test[row]) ? all[row] : Double.NaN);
        boolean lit = Arrays.stream(reference).filter(Double::isFinite).sum() > 0;
        return lit ? Optional.of(ErrorStatistics.of(test, reference)) : Optional.empty();
    }
}
