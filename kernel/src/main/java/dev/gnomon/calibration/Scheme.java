package dev.gnomon.calibration;

import dev.gnomon.InputException;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.Method;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Columns;
import java.util.function.IntPredicate;

/** A way to fit factors. Making one does the costly correction once; it can then fit any part of the campaign. */
interface Scheme {
    /** Fits the chosen records. */
    Fit fit(IntPredicate chosen);

    /** Factors, and the records that each channel is judged on. */
    record Fit(Calibration calibration, Selection ghi, Selection dhi, Selection dni) {
        /** A fit whose steps all rest on the same records. */
        Fit(Calibration calibration, Selection selection) {
            this(calibration, selection, selection, selection);
        }

        Selection of(String channel) {
            return channel.equals(Columns.GHI) ? ghi : channel.equals(Columns.DHI) ? dhi : dni;
        }
    }

    static Scheme of(Method method, Campaign campaign) {
        if (method != Method.MEAN_RATIO) {
            requireGhi(method, campaign);
        }
        return switch (method) {
            case PHYSICAL -> new PhysicalScheme(campaign);
            case VIGKING -> new TenMinuteSchemes(campaign, method)::vigKing;
            case DLR2008 -> new TenMinuteSchemes(campaign, method)::dlr2008;
            case MEAN_RATIO -> new MeanRatioScheme(campaign);
        };
    }

    private static void requireGhi(Method method, Campaign campaign) {
        boolean summed = campaign.raw.has(Columns.DNI_REF) && campaign.raw.has(Columns.DHI_REF);
        if (!campaign.raw.has(Columns.GHI) || !(summed || campaign.raw.has(Columns.GHI_REF))) {
            throw new InputException("the " + Names.of(method) + " method needs ghi, and either dni_ref with dhi_ref or"
                    + " ghi_ref; give those columns, or calibrate single channels by mean-ratio");
        }
    }
}
