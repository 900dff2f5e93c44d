package dev.gnomon.service.internal.rpc;

import dev.gnomon.calibration.CalibrationSettings;
import dev.gnomon.calibration.Calibrator;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Method;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.v1.CalibrationConfig;
import java.util.List;

/** The settings and the three series that a calibration and a duration study both take. */
final class CalibrationInput {
    private static final int BYTES_PER_READING = 300;
    private static final List<String> PHOTOMETER_COLUMNS = List.of(
            Columns.AOD550,
            Columns.PRECIPITABLE_WATER,
            Columns.OZONE,
            Columns.ALPHA1,
            Columns.ALPHA2,
            Columns.SINGLE_SCATTERING_ALBEDO,
            Columns.ASYMMETRY);

    private final WholeSeries readings;
    private final WholeSeries reference;
    private final WholeSeries atmosphere;
    private final Timing referenceTiming;
    private CalibrationSettings settings;

    CalibrationInput(Call<?, ?> call, CalibrationConfig config) {
        CorrectionSettings correction = Fields.read("station", config.getStation(), Stations::settings)
                .withMethod(Fields.choice("method", config.getMethod(), Method.PHYSICAL))
                .withLogbook(Fields.read("logbook", config.getLogbook(), Logbooks::read))
                .withKernel(call.kernel());
        settings = Fields.between("period", config.getPeriod(), CalibrationSettings.of(correction)::withPeriod)
                .withDirectional(config.getDirectional())
                .withOneGain(config.getOneGain())
                .withSoilingCorrection(config.getSoilingCorrection());
        applyOverrides(config);
        referenceTiming = config.hasReferenceTiming()
                ? Fields.read("reference_timing", config.getReferenceTiming(), Stations::timing)
                : correction.timing();
        readings = new WholeSeries(
                call, new SeriesReader(call, "records", Calibrator.INPUTS, List.of(Columns.GHI)), BYTES_PER_READING);
        reference = new WholeSeries(call, new SeriesReader(call, "reference_records", Calibrator.INPUTS, List.of()), 0);
        atmosphere =
                new WholeSeries(call, new SeriesReader(call, "atmosphere_records", PHOTOMETER_COLUMNS, List.of()), 0);
    }

    void add(dev.gnomon.v1.Records ofSensor, dev.gnomon.v1.Records ofReference, dev.gnomon.v1.Records ofPhotometer) {
        readings.add(ofSensor);
        reference.add(ofReference);
        atmosphere.add(ofPhotometer);
    }

    boolean isEmpty() {
        return readings.isEmpty() && reference.isEmpty() && atmosphere.isEmpty();
    }

    /** Returns the settings, with the reference and the photometer's samples if any came. */
    CalibrationSettings settings() {
        if (!reference.isEmpty()) {
            settings = settings.withReference(reference.take(), referenceTiming);
        }
        if (!atmosphere.isEmpty()) {
            settings = settings.withAtmosphere(atmosphere.take());
        }
        return settings;
    }

    Records readings() {
        return readings.take();
    }

    private void applyOverrides(CalibrationConfig config) {
        if (config.hasReferenceShift()) {
            settings = Fields.at(
                    "reference_shift",
                    () -> settings.withReferenceShift(Fields.duration("reference_shift", config.getReferenceShift())));
        }
        if (config.hasReferenceUncertaintyPercent()) {
            settings = Fields.at(
                    "reference_uncertainty_percent",
                    () -> settings.withReferenceUncertaintyPercent(config.getReferenceUncertaintyPercent()));
        }
        if (config.hasSoilingUncertaintyPercent()) {
            settings = Fields.at(
                    "soiling_uncertainty_percent",
                    () -> settings.withSoilingUncertaintyPercent(config.getSoilingUncertaintyPercent()));
        }
        if (config.hasSeasonalUncertaintyPercent()) {
            settings = Fields.at(
                    "seasonal_uncertainty_percent",
                    () -> settings.withSeasonalUncertaintyPercent(config.getSeasonalUncertaintyPercent()));
        }
    }
}
