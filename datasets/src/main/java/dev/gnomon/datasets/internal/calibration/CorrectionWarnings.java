package dev.gnomon.datasets.internal.calibration;

import dev.gnomon.datasets.internal.read.Archive;
import dev.gnomon.series.Columns;
import dev.gnomon.sun.Sun;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What may make a correction's results other than its user expects. */
public final class CorrectionWarnings {
    private CorrectionWarnings() {}

    /** Returns the warnings on an archive whose results have these first and last stamps. */
    public static List<String> ofReadings(Archive archive, long firstEpochMillis, long lastEpochMillis) {
        List<String> warnings = new ArrayList<>();
        if (!Sun.isAccurateAt(firstEpochMillis) || !Sun.isAccurateAt(lastEpochMillis)) {
            warnings.add(
                    "some stamps lie outside 1950 to 2050, where the sun's position is less exact; check the logger's clock");
        }
        if (!archive.columns().contains(Columns.DHI) && !archive.columns().contains(Columns.DNI)) {
            warnings.add("there is no dhi column, so the sensor is taken to have no band and only GHI is given; if DHI"
                    + " has another name, write dhi = \"that name\" under [columns] in the station file");
        }
        return warnings;
    }

    /** Returns the warning, if any, on a number of records that no calibration covers. */
    public static List<String> ofUncalibrated(long records) {
        return records == 0
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "%,d records lie in no calibration's period, and have factors of 1; check valid_from and valid_to",
                        records));
    }
}
