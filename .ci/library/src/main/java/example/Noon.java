package example;

import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Corrector;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import java.time.Instant;

/** Corrects one reading, and prints its DHI in whole W/m². */
public final class Noon {
    public static void main(String[] args) {
        CorrectionSettings settings = CorrectionSettings.of(new Site(37.091, -2.358, 500), Timing.MINUTE_END);
        Records readings = Records.at(new long[] {Instant.parse("2021-06-01T12:00:00Z").toEpochMilli()})
                .with(Columns.GHI, new double[] {980})
                .with(Columns.DHI, new double[] {80})
                .with(Columns.TEMP_AIR, new double[] {28});
        System.out.println(Math.round(Corrector.correct(settings, readings).column(Columns.DHI)[0]));
    }
}
