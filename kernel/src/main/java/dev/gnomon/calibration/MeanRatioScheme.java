package dev.gnomon.calibration;

import dev.gnomon.InputException;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.Method;
import dev.gnomon.series.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** One constant for each measured channel, which gives it the reference's mean (Blum et al. 2026, section 2.3). */
final class MeanRatioScheme implements Scheme {
    private static final double GREATEST_ZENITH_DEG = 80;

    /** Separate instruments never close this well; a logger's own sum does, even with its rougher sun. */
    private static final double DERIVED_CLOSURE = 0.003;

    private final Campaign campaign;
    private final List<String> channels = new ArrayList<>();

    MeanRatioScheme(Campaign campaign) {
        this.campaign = campaign;
        for (String channel : List.of(Columns.GHI, Columns.DHI, Columns.DNI)) {
            if (campaign.raw.has(channel)
                    && Arrays.stream(campaign.reference(channel)).anyMatch(Double::isFinite)) {
                channels.add(channel);
            }
        }
        if (channels.size() == 3 && dniIsDerived()) {
            channels.remove(Columns.DNI);
        }
        if (campaign.settings.oneGain && channels.contains(Columns.GHI)) {
            channels.remove(Columns.DHI);
        }
        if (channels.isEmpty()) {
            throw new InputException("no channel has a reference; give ghi, dni or dhi, and the same with _ref");
        }
    }

    private boolean dniIsDerived() {
        double[] ghi = campaign.raw.column(Columns.GHI);
        double[] dni = campaign.raw.column(Columns.DNI);
        double[] dhi = campaign.raw.column(Columns.DHI);
        double gap = 0;
        double total = 0;
        for (int row = 0; row < campaign.size; row++) {
            double difference = ghi[row] - dhi[row] - dni[row] * campaign.cosZenith[row];
            if (campaign.filters[row] == Filter.NONE && !Double.isNaN(difference)) {
                gap += Math.abs(difference);
                total += ghi[row];
            }
        }
        return gap <= DERIVED_CLOSURE * total;
    }

    @Override
    public Fit fit(IntPredicate chosen) {
        Calibration calibration = Calibration.of(Method.MEAN_RATIO);
        Map<String, Selection> selections = new LinkedHashMap<>();
        for (String channel : channels) {
            double[] test = campaign.raw.column(channel);
            double[] reference = campaign.reference(channel);
            Selection selection = new Selection(campaign, chosen, test, reference);
            selection.drop(Filter.LOW_SUN, row -> campaign.zenithDeg[row] >= GREATEST_ZENITH_DEG);
            // Every sky counts, so a DNI near zero is kept whatever its relative error.
            if (!channel.equals(Columns.DNI)) {
                selection.needLight(reference);
                selection.needAgreement(channel, test, reference);
            }
            calibration = calibration.withFactor(channel, selection.meanRatio(channel, test, reference));
            selections.put(channel, selection);
        }
        Selection first = selections.values().iterator().next();
        return new Fit(
                calibration,
                first,
                selections.getOrDefault(Columns.DHI, first),
                selections.getOrDefault(Columns.DNI, first));
    }
}
