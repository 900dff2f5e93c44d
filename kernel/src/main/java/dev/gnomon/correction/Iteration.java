package dev.gnomon.correction;

import dev.gnomon.atmosphere.Climate;
import dev.gnomon.atmosphere.internal.Ozone;
import dev.gnomon.atmosphere.internal.Turbidity;
import dev.gnomon.internal.simd.SkyBlock;
import dev.gnomon.internal.simd.SpectralKernel;
import dev.gnomon.series.Columns;
import dev.gnomon.spectrum.internal.Optics;
import dev.gnomon.sun.Sun;
import java.util.Arrays;

/** Runs records through turbidity → aerosol depth → spectra → factors → DNI until the factors settle. For one thread. */
final class Iteration {
    static final int MOST_ROUNDS = 5;

    private static final double TOLERANCE = 0.0005;
    /** Whole steps in the DHI factor oscillate, so the first takes this share and later ones follow the secant. */
    private static final double FIRST_DHI_SHARE = 0.65;

    private static final double LEAST_AOD550 = 0.02;
    private static final double GREATEST_AOD550 = 3;
    private static final double LEAST_GHI_WM2 = 1e-3;
    private static final double LOW_SUN_COS = Math.cos(Math.toRadians(Screening.LOW_SUN_ZENITH_DEG));
    private static final double LOW_SUN_AIR_MASS = Sun.airMass(Screening.LOW_SUN_ZENITH_DEG);

    private final CorrectionSettings settings;
    private final Optics optics;
    private final PhysicalFormula formula;
    private final Turbidity turbidity;
    private final SpectralKernel kernel;
    private final SkyBlock skies = new SkyBlock();

    private final int[] rowOf = new int[SkyBlock.CAPACITY];
    private final boolean[] unsettled = new boolean[SkyBlock.CAPACITY];
    private final double[] cleanLinke = new double[SkyBlock.CAPACITY];
    /** NaN where the aerosol depth is already known. */
    private final double[] aodPerLinke = new double[SkyBlock.CAPACITY];

    private final double[] lastDhiMove = new double[SkyBlock.CAPACITY];
    private final double[] lastDhiStep = new double[SkyBlock.CAPACITY];
    private final double[] aod500PerAod550 = new double[SkyBlock.CAPACITY];

    Iteration(CorrectionSettings settings, Optics optics, PhysicalFormula formula) {
        this.settings = settings;
        this.optics = optics;
        this.formula = formula;
        turbidity = new Turbidity(settings.site().altitudeM());
        kernel = optics.newKernel(settings.kernel());
    }

    /** Improves the rows' factors and irradiance. A row with no aerosol depth gets the one that its DNI implies. */
    void solve(Day day, int[] rows, int mostRounds) {
        Climate.Normals normals = settings.climate().in(day.date.getMonth());
        double usualAodRatio = normals.aerosol().aod500PerAod550();
        double[] ozoneAtmCm = day.measured(Columns.OZONE, 0.05, 1);
        double usualOzoneAtmCm = Double.isNaN(normals.ozoneAtmCm())
                ? Ozone.columnAtmCm(settings.site(), day.date.getDayOfYear())
                : normals.ozoneAtmCm();
        for (int first = 0; first < rows.length; first += SkyBlock.CAPACITY) {
            skies.size = Math.min(SkyBlock.CAPACITY, rows.length - first);
            System.arraycopy(rows, first, rowOf, 0, skies.size);
            for (int i = 0; i < skies.size; i++) {
                load(day, i, normals);
                skies.ozoneAtmCm[i] = Double.isNaN(ozoneAtmCm[rowOf[i]]) ? usualOzoneAtmCm : ozoneAtmCm[rowOf[i]];
            }
            Arrays.fill(aod500PerAod550, usualAodRatio);
            if (day.guide != null) {
                loadMeasuredAerosol(day);
            }
            kernel.prepare(skies);
            Arrays.fill(unsettled, true);
            for (int round = 0; round < mostRounds; round++) {
                runRound(day, mostRounds == 1 ? 1 : round == 0 ? FIRST_DHI_SHARE : Double.NaN);
            }
            for (int i = 0; i < skies.size; i++) {
                formula.store(day, rowOf[i]);
            }
        }
    }

    private void load(Day day, int i, Climate.Normals normals) {
        int row = rowOf[i];
        boolean lowSun = day.sun.zenithDeg()[row] > Screening.LOW_SUN_ZENITH_DEG;
        skies.cosZenith[i] = lowSun ? LOW_SUN_COS : day.sun.cosZenith()[row];
        skies.airMass[i] = lowSun ? LOW_SUN_AIR_MASS : day.sun.airMass()[row];
        skies.distanceFactor[i] = day.sun.extraterrestrialWm2()[row] * (1 / Sun.SOLAR_CONSTANT_WM2);
        skies.pressureRatio[i] = day.pressureHpa[row] * (1 / Turbidity.SEA_LEVEL_HPA);
        skies.waterCm[i] = day.waterCm[row];
        skies.tempSensorC[i] = day.tempSensorC[row];
        skies.albedo[i] = normals.albedo();
        Optics.put(normals.aerosol(), skies, i);
        aodPerLinke[i] = Double.NaN;
        if (Double.isNaN(day.aod550[row])) {
            cleanLinke[i] = Turbidity.cleanLinke(day.waterCm[row], day.pressureHpa[row]);
            aodPerLinke[i] = 1 / Turbidity.linkePerAod550(day.pressureHpa[row]);
        }
    }

    /** A calibration may come with a sun photometer's kind of aerosol. */
    private void loadMeasuredAerosol(Day day) {
        overlay(day.measured(Columns.ALPHA1, -1, 4), skies.alpha1);
        overlay(day.measured(Columns.ALPHA2, -1, 4), skies.alpha2);
        overlay(day.measured(Columns.SINGLE_SCATTERING_ALBEDO, 0, 1), skies.singleScatteringAlbedo);
        overlay(day.measured(Columns.ASYMMETRY, 0, 0.95), skies.asymmetry);
        for (int i = 0; i < skies.size; i++) {
            aod500PerAod550[i] = Math.pow(1.1, skies.alpha2[i]);
        }
    }

    private void overlay(double[] measured, double[] block) {
        for (int i = 0; i < skies.size; i++) {
            if (!Double.isNaN(measured[rowOf[i]])) {
                block[i] = measured[rowOf[i]];
            }
        }
    }

    /** Neighbours in time settle together, so skipping whole groups saves nearly what repacking them would. */
    private void runRound(Day day, double dhiShare) {
        int from = 0;
        while (from < skies.size) {
            int to = from;
            while (to < skies.size && hasUnsettled(to)) {
                to = Math.min(to + SkyBlock.GROUP, skies.size);
            }
            if (to > from) {
                pose(day, from, to);
                kernel.allSky(skies, from, to);
                improve(day, from, to, dhiShare);
            }
            from = to + SkyBlock.GROUP;
        }
    }

    private boolean hasUnsettled(int groupStart) {
        for (int i = groupStart; i < Math.min(groupStart + SkyBlock.GROUP, skies.size); i++) {
            if (unsettled[i]) {
                return true;
            }
        }
        return false;
    }

    /** Gives the kernel the best GHI, DNI and aerosol depth so far. */
    private void pose(Day day, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!unsettled[i]) {
                continue;
            }
            int row = rowOf[i];
            double ownGhi = formula.ghiWm2(day, row);
            double ghi = day.bestGhiWm2(row, ownGhi);
            double dni = day.bestDniWm2(row, (ownGhi - formula.dhiWm2(day, row, ownGhi)) / skies.cosZenith[i]);
            if (!Double.isNaN(aodPerLinke[i])) {
                double linke = turbidity.linke(
                        dni, day.sun.extraterrestrialWm2()[row], skies.airMass[i] * skies.pressureRatio[i]);
                day.aod550[row] =
                        Math.max(LEAST_AOD550, Math.min((linke - cleanLinke[i]) * aodPerLinke[i], GREATEST_AOD550));
            }
            skies.aod500[i] = day.aod550[row] * aod500PerAod550[i];
            skies.measuredGhiWm2[i] = ghi > LEAST_GHI_WM2 ? ghi : LEAST_GHI_WM2;
            skies.measuredDniWm2[i] = dni;
        }
    }

    /** Moves the factors toward the kernel's; the DHI factor by a share of the way, or by the secant if that is NaN. */
    private void improve(Day day, int from, int to, double dhiShare) {
        for (int i = from; i < to; i++) {
            if (!unsettled[i]) {
                continue;
            }
            int row = rowOf[i];
            double ghiMove = optics.factor(skies.globalResponsivity[i]) - day.factorGhi[row];
            double dhiMove =
                    PhysicalFormula.limitDhiFactor(optics.factor(skies.diffuseResponsivity[i])) - day.factorDhi[row];
            day.factorGhi[row] += ghiMove;
            lastDhiStep[i] = dhiMove * (Double.isNaN(dhiShare) ? secantShare(i, dhiMove) : dhiShare);
            lastDhiMove[i] = dhiMove;
            day.factorDhi[row] += lastDhiStep[i];
            day.rounds[row]++;
            unsettled[i] = Math.abs(ghiMove) > TOLERANCE || Math.abs(dhiMove) > TOLERANCE;
        }
    }

    /** Returns the share of a move that would bring the next one to zero, within bounds that keep it stable. */
    private double secantShare(int i, double dhiMove) {
        double share = lastDhiStep[i] / (lastDhiMove[i] - dhiMove);
        return share > 0.3 && share < 1 ? share : FIRST_DHI_SHARE;
    }
}
