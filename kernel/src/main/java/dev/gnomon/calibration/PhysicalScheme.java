package dev.gnomon.calibration;

import dev.gnomon.InputException;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.DirectionalFit;
import dev.gnomon.correction.Method;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.util.function.IntPredicate;

/** g minimises the RMSD of GHI, then d that of DNI (Forstinger et al. 2020). */
final class PhysicalScheme implements Scheme {
    private final Campaign campaign;
    private final boolean hasBeamReference;
    private final Records corrected;
    private final double[] ghi;
    /** The diffuse part of the corrected GHI, with no cap. */
    private final double[] diffuse;

    PhysicalScheme(Campaign campaign) {
        this.campaign = campaign;
        hasBeamReference = campaign.hasBeamReference();
        new Selection(campaign, row -> true, campaign.reference.ghiWm2()).requireEnough();
        corrected = campaign.correctByReference();
        ghi = corrected.column(Columns.GHI);
        double[] rawDhi = campaign.raw.column(Columns.DHI);
        double[] factor = corrected.column(Columns.FACTOR_DHI);
        diffuse = campaign.column(
                campaign.banded()
                        ? row -> rawDhi[row] > 0 ? factor[row] * rawDhi[row] : Double.NaN
                        : row -> ghi[row]
                                * campaign.reference.dhiWm2()[row]
                                / campaign.reference.ghiWm2()[row]);
    }

    @Override
    public Fit fit(IntPredicate chosen) {
        Selection selection = select(chosen);
        double g = selection.leastSquares(Columns.GHI, ghi, campaign.reference.ghiWm2());
        Calibration calibration = Calibration.of(Method.PHYSICAL)
                .withCurves(Calibration.fingerprint(campaign.correction.sensor()))
                .withFactor(Columns.GHI, g);
        return new Fit(withDhiFactor(calibration, selection, campaign.column(row -> g * ghi[row])), selection);
    }

    /** Returns the scheme that also fits the sensor's own directional response, under all skies. */
    Scheme directional() {
        if (!campaign.banded() && !hasBeamReference) {
            throw new InputException("a directional fit must tell beam from diffuse; give dhi, or dni_ref and dhi_ref");
        }
        DirectionalModel model =
                new DirectionalModel(campaign, campaign.column(row -> ghi[row] - diffuse[row]), diffuse);
        return chosen -> {
            Fit plain = fit(chosen);
            Selection allSkies = new Selection(campaign, chosen, ghi, diffuse, campaign.reference.ghiWm2());
            allSkies.needLight(campaign.reference.ghiWm2());
            allSkies.needAgreement(Columns.GHI, ghi, campaign.reference.ghiWm2());
            DirectionalFit own =
                    model.fit(allSkies, plain.calibration().factors().getOrDefault(Columns.GHI, 1.0));
            Calibration calibration = plain.calibration().withDirectional(own);
            return new Fit(withDhiFactor(calibration, plain.dni(), model.ghiWm2(own)), plain.dni());
        };
    }

    private Selection select(IntPredicate chosen) {
        double[] referenceGhi = campaign.reference.ghiWm2();
        Selection selection = hasBeamReference
                ? new Selection(
                        campaign,
                        chosen,
                        ghi,
                        referenceGhi,
                        campaign.reference.dniWm2(),
                        campaign.banded() ? diffuse : ghi)
                : new Selection(campaign, chosen, ghi, referenceGhi);
        selection.needLight(referenceGhi);
        if (hasBeamReference) {
            selection.needLight(campaign.reference.dhiWm2());
            selection.needBeam(campaign.reference.dniWm2());
        }
        selection.needAgreement(Columns.GHI, ghi, referenceGhi);
        if (hasBeamReference && campaign.banded()) {
            selection.needAgreement(Columns.DHI, diffuse, campaign.reference.dhiWm2());
            selection.needAgreement(Columns.DNI, corrected.column(Columns.DNI), campaign.reference.dniWm2());
        }
        return selection;
    }

    /** (GHI − d D)/μ should be the reference's DNI, so d D/μ should be GHI/μ less that. */
    private Calibration withDhiFactor(Calibration calibration, Selection selection, double[] calibratedGhi) {
        if (!hasBeamReference || !campaign.banded() || campaign.settings.oneGain) {
            return calibration;
        }
        double[] mu = campaign.cosZenith;
        double[] x = campaign.column(row -> diffuse[row] / mu[row]);
        double[] y = campaign.column(
                row -> calibratedGhi[row] / mu[row] - campaign.reference.dniWm2()[row]);
        return calibration.withFactor(Columns.DHI, selection.leastSquares(Columns.DHI, x, y));
    }
}
