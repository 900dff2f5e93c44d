package dev.gnomon.datasets.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.gnomon.internal.Workers;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.Sun;
import dev.gnomon.sun.SunPosition;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * Writes simulated records in the 26 columns of a MIDC rotating shadowband station, with about as many digits, so that
 * a benchmark reads what a real archive costs. The truth stands where the logger's corrected values would; wind, the
 * logger's health and rain are filler.
 */
public final class SimulatedMidc {
    private static final String HEADER = "Simulated,Year,DOY,UTC,Global Horizontal [W/m^2],Direct Normal [W/m^2],"
            + "Diffuse Horizontal [W/m^2],Air Temperature [deg C],Station Pressure [mBar],Avg Wind Speed @ 3m [m/s],"
            + "Avg Wind Direction @ 3m [deg from N],Avg Wind Direction (std dev) @ 3m [deg],"
            + "Avg Wind Speed (std dev) @ 3m [m/s],Peak Wind Speed @ 3m [m/s],Global (uncorrected) [W/m^2],"
            + "Direct (uncorrected) [W/m^2],Diffuse (uncorrected) [W/m^2],Global (secondary) [W/m^2],,"
            + "Zenith Angle [degrees],Azimuth Angle [degrees],CR1000 Temp [deg C],RSR Battery [VDC],Rel Humidity [%],"
            + "Precipitation [mm],Precipitation (Accumulated) [mm]";

    private static final int[] DECIMALS = {0, 0, 0, 0, 3, 3, 3, 2, 0, 3, 1, 2, 3, 3, 3, 3, 3, 4, 0, 2, 1, 2, 2, 1};
    private static final byte[] NO_RAIN = "0,0\n".getBytes(US_ASCII);

    private SimulatedMidc() {}

    /** Starts a file, stamped in UTC. */
    public static SeriesWriter create(Path file, Site site, Workers workers) {
        return new TextWriter(file, HEADER, block -> format(block, site), workers);
    }

    private static TextBuffer format(Records block, Site site) {
        TextBuffer text = new TextBuffer(block.size() * 150);
        for (int row = 0; row < block.size(); row++) {
            double[] values = values(block, row, site);
            for (int column = 0; column < values.length; column++) {
                text.addFixed(values[column], values[column] == 0 ? 0 : DECIMALS[column]);
                text.add(',');
            }
            text.add(NO_RAIN);
        }
        return text;
    }

    private static double[] values(Records block, int row, Site site) {
        Instant instant = Instant.ofEpochMilli(block.epochMillis()[row]);
        LocalDateTime time = LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
        SunPosition sun = Sun.position(instant, site);
        double ghi = block.column(Columns.GHI)[row];
        double dhi = block.column(Columns.DHI)[row];
        double tempC = block.column(Columns.TEMP_AIR)[row];
        double gust = Math.abs(Math.sin(instant.getEpochSecond() * 0.7));
        return new double[] {
            0,
            time.getYear(),
            time.getDayOfYear(),
            time.getHour() * 100 + time.getMinute(),
            block.column(Columns.GHI_REF)[row],
            block.column(Columns.DNI_REF)[row],
            block.column(Columns.DHI_REF)[row],
            tempC,
            block.column(Columns.PRESSURE)[row],
            0.3 + 3 * gust,
            360 * gust,
            5 + 40 * gust,
            0.1 + gust,
            1 + 5 * gust,
            ghi,
            sun.zenithDeg() < 88 ? (ghi - dhi) / Math.cos(Math.toRadians(sun.zenithDeg())) : 0,
            dhi,
            ghi - 0.1 * gust,
            ghi > 0 ? 950 : 0,
            sun.zenithDeg(),
            sun.azimuthDeg(),
            tempC + 2,
            12.6 + gust,
            block.column(Columns.RELATIVE_HUMIDITY)[row]
        };
    }
}
