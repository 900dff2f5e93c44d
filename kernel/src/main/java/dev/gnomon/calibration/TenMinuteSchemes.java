package dev.gnomon.calibration;

import dev.gnomon.calibration.Scheme.Fit;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.Method;
import dev.gnomon.correction.internal.VigKing;
import dev.gnomon.series.Columns;
import java.util.List;
import java.util.function.IntPredicate;

/** The two schemes of Jessen et al. 2015, section 2. Each step is screened on its own channel's ten-minute means. */
final class TenMinuteSchemes {
    private final Campaign campaign;
    private final Method method;
    private final boolean fitsDhi;
    /** Corrected, but not yet calibrated. */
    private final double[] ghi;

    private final double[] rawDhi;

    TenMinuteSchemes(Campaign campaign, Method method) {
        this.campaign = campaign;
        this.method = method;
        fitsDhi = campaign.banded() && campaign.hasBeamReference() && !campaign.settings.oneGain;
        ghi = campaign.correct(method, List.of(Calibration.of(method))).column(Columns.GHI);
        double[] dhi = campaign.raw.column(Columns.DHI);
        rawDhi = campaign.column(row -> dhi[row] > 0 ? dhi[row] : Double.NaN);
    }

    /** A step's records, and the ten-minute means that they were screened on. */
    private record Step(String channel, Selection selection, double[] test, double[] reference) {
        double factor() {
            return selection.leastSquares(channel, test, reference);
        }
    }

    /** CFg on GHI, CFd on DHI, then CFn on DNI. */
    Fit vigKing(IntPredicate chosen) {
        Step global = screen(Columns.GHI, ghi, chosen);
        double g = global.factor();
        Calibration calibration = Calibration.of(method).withFactor(Columns.GHI, g);
        if (!fitsDhi) {
            return new Fit(calibration, global.selection);
        }
        double[] dhi = campaign.column(row -> rawDhi[row] + VigKing.diffuseOffsetWm2(g * ghi[row]));
        Step diffuse = screen(Columns.DHI, dhi, chosen);
        double d = diffuse.factor();
        Step direct = screen(
                Columns.DNI,
                campaign.column(row -> Math.max(g * ghi[row] - d * dhi[row], 0) / campaign.cosZenith[row]),
                chosen);
        return new Fit(
                calibration.withFactor(Columns.DHI, d).withFactor(Columns.DNI, direct.factor()),
                global.selection,
                diffuse.selection,
                direct.selection);
    }

    /** CFD on DHI, then CFG on DNI. */
    Fit dlr2008(IntPredicate chosen) {
        if (!fitsDhi) {
            Step global = screen(Columns.GHI, ghi, chosen);
            return new Fit(Calibration.of(method).withFactor(Columns.GHI, global.factor()), global.selection);
        }
        double[] mu = campaign.cosZenith;
        double[] dhi = campaign.column(
                row -> ghi[row] - rawDhi[row] < VigKing.LEAST_BEAM_WM2 * mu[row] ? ghi[row] : rawDhi[row]);
        Step diffuse = screen(Columns.DHI, dhi, chosen);
        double d = diffuse.factor();
        Step direct = screen(Columns.DNI, campaign.column(row -> (ghi[row] - dhi[row]) / mu[row]), chosen);
        // (CFG GHI − CFD DHI)/μ should be the reference's DNI.
        double[] x = direct.selection.averaged(campaign.column(row -> ghi[row] / mu[row]));
        double[] y = direct.selection.averaged(campaign.column(row -> direct.reference[row] + d * dhi[row] / mu[row]));
        Calibration calibration = Calibration.of(method)
                .withFactor(Columns.GHI, direct.selection.leastSquares(Columns.GHI, x, y))
                .withFactor(Columns.DHI, d);
        return new Fit(calibration, direct.selection, diffuse.selection, direct.selection);
    }

    private Step screen(String channel, double[] test, IntPredicate chosen) {
        Selection selection = new Selection(campaign, chosen, test, campaign.reference(channel));
        Step step =
                new Step(channel, selection, selection.averaged(test), selection.averaged(campaign.reference(channel)));
        if (channel.equals(Columns.DNI)) {
            selection.needBeam(step.reference);
        } else {
            selection.needLight(step.reference);
        }
        selection.needAgreement(channel, step.test, step.reference);
        return step;
    }
}
