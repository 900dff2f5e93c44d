package dev.gnomon.datasets.internal.calibration;

import dev.gnomon.InputException;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Corrector;
import dev.gnomon.correction.Method;
import dev.gnomon.datasets.internal.read.Archive;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Timing;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a user asked of a correction, and from that which columns are read and with what settings.
 *
 * @param method null for that of the calibrations, else the physical one
 * @param rolling whether the rolling calibration against {@code ghi_ref} is applied
 */
public record CorrectionPlan(
        List<Path> calibrationFiles, @Nullable Method method, boolean rolling) {
    /**
     * Opens data as a rotating shadowband irradiometer's, or if no file has a DHI, as a sensor's with no band.
     *
     * @param archiveOf finds the archive in whatever the opener makes
     */
    public <T> T open(Station station, Function<Request, T> opener, Function<T, Archive> archiveOf) {
        T data;
        try {
            data = opener.apply(request(station, true));
        } catch (InputException e) {
            data = opener.apply(request(station, false));
            if (archiveOf.apply(data).columns().contains(Columns.DHI)) {
                throw e;
            }
        }
        if (rolling && !archiveOf.apply(data).columns().contains(Columns.GHI_REF)) {
            throw new InputException(
                    "the rolling calibration needs a thermopile's GHI, and no file has a ghi_ref"
                            + " column; if it has another name, write ghi_ref = \"that name\" under [columns] in the station file");
        }
        return data;
    }

    /** Asks for no more columns than the correction will use, since reading them is most of its time. */
    public Request request(Station station, boolean banded) {
        List<Calibration> calibrations = calibrations(ZoneOffset.UTC);
        boolean scalesDni = calibrations.stream()
                .anyMatch(one ->
                        one.method() == Method.MEAN_RATIO && one.factors().containsKey(Columns.DNI));
        List<String> columns = new ArrayList<>(Corrector.INPUTS);
        if (scalesDni) {
            columns.add(Columns.DNI);
        }
        if (rolling || !banded) {
            columns.add(Columns.GHI_REF);
        }
        if (banded) {
            return new Request(station, columns, List.of(Columns.GHI, Columns.DHI), true);
        }
        columns.addAll(List.of(Columns.DNI_REF, Columns.DHI_REF));
        return new Request(station, columns, List.of(scalesDni ? Columns.DNI : Columns.GHI), true);
    }

    /** Returns the settings for a series of this station. */
    public CorrectionSettings settings(Station station, Timing timing, ZoneId zone) {
        CorrectionSettings settings = station.correctionSettings(timing)
                .withCalibrations(calibrations(zone))
                .withRollingCalibration(rolling);
        return method == null ? settings : settings.withMethod(method);
    }

    private List<Calibration> calibrations(ZoneId zone) {
        return calibrationFiles.stream()
                .map(file -> CalibrationFile.read(file, zone))
                .toList();
    }
}
