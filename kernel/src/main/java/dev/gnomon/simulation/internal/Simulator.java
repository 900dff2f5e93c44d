package dev.gnomon.simulation.internal;

import dev.gnomon.atmosphere.Climate;
import dev.gnomon.atmosphere.internal.Ozone;
import dev.gnomon.atmosphere.internal.Turbidity;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.simd.SkyBlock;
import dev.gnomon.internal.simd.SpectralKernel;
import dev.gnomon.sensor.Sensor;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.spectrum.internal.Optics;
import dev.gnomon.sun.Sun;
import dev.gnomon.sun.SunTrack;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;

/**
 * Simulates what a rotating shadowband irradiometer would read under made-up weather, with the truth beside it. It runs
 * the correction's own model backward, so it can test the pipeline but never the model. For one thread.
 */
public final class Simulator {
    /** The columns that are made. */
    public static final List<String> COLUMNS = List.of(
            Columns.GHI,
            Columns.DHI,
            Columns.GHI_REF,
            Columns.DNI_REF,
            Columns.DHI_REF,
            Columns.TEMP_AIR,
            Columns.TEMP_SENSOR,
            Columns.RELATIVE_HUMIDITY,
            Columns.PRESSURE);

    /** A mix of clear, broken and overcast days. */
    public static final double USUAL_CLOUDINESS = 0.4;

    private static final double NOISE_SHARE = 0.0003;

    private final CorrectionSettings station;
    private final SimulatedWeather weather;
    private final double gain;
    private final Optics optics;
    private final SpectralKernel kernel;
    private final SkyBlock skies = new SkyBlock();

    /**
     * Sets up a station.
     *
     * @param cloudiness from 0 (never a cloud) to 1 (always overcast)
     * @param gain the calibration factor that the sensor needs: it reads 1/gain of what it should
     */
    public Simulator(CorrectionSettings station, long seed, double cloudiness, double gain) {
        this.station = station;
        this.weather = new SimulatedWeather(station.site(), seed, Check.range("cloudiness", cloudiness, 0, 1, ""));
        this.gain = Check.range("gain", gain, 0.1, 10, "");
        optics = new Optics(station.table(), station.sensor().spectral());
        kernel = optics.newKernel(station.kernel());
    }

    /** Returns {@code count} records a step apart. A record is the same whichever call makes it. */
    public Records simulate(Instant firstStamp, int count) {
        long[] stamps = new long[count];
        Arrays.setAll(
                stamps,
                i -> firstStamp.toEpochMilli() + i * station.timing().step().toMillis());
        Records records = Records.at(stamps);
        for (String name : COLUMNS) {
            records = records.with(name, new double[count]);
        }
        SunTrack sun = SunTrack.of(station.site(), stamps, station.timing().toMiddleMillis());
        int[] rows = new int[SkyBlock.CAPACITY];
        skies.size = 0;
        for (int row = 0; row < count; row++) {
            double minute = stamps[row] / 60_000.0;
            records.column(Columns.TEMP_AIR)[row] = weather.tempAirC(minute);
            records.column(Columns.TEMP_SENSOR)[row] = Sensor.estimateTempC(records.column(Columns.TEMP_AIR)[row], 0);
            records.column(Columns.RELATIVE_HUMIDITY)[row] = weather.relativeHumidityPercent(minute);
            records.column(Columns.PRESSURE)[row] = weather.pressureHpa(minute);
            if (sun.zenithDeg()[row] < 90) {
                rows[skies.size] = row;
                describeSky(records, sun, row, skies.size++);
            }
            if (skies.size == SkyBlock.CAPACITY || (row == count - 1 && skies.size > 0)) {
                shine(records, sun, rows);
                skies.size = 0;
            }
        }
        return records;
    }

    private void describeSky(Records records, SunTrack sun, int row, int i) {
        long stamp = records.epochMillis()[row];
        double minute = stamp / 60_000.0;
        LocalDate date =
                LocalDate.ofInstant(Instant.ofEpochMilli(stamp + station.site().solarOffsetMillis()), ZoneOffset.UTC);
        Climate.Normals normals = station.climate().in(date.getMonth());
        double pressureHpa = records.column(Columns.PRESSURE)[row];
        // The column of water follows the mean of the day, not the hour.
        double meanTempC = (weather.tempAirC(minute - 360) + weather.tempAirC(minute + 360)) / 2;
        double meanHumidity =
                (weather.relativeHumidityPercent(minute - 360) + weather.relativeHumidityPercent(minute + 360)) / 2;
        skies.cosZenith[i] = sun.cosZenith()[row];
        skies.airMass[i] = sun.airMass()[row];
        skies.distanceFactor[i] = sun.extraterrestrialWm2()[row] / Sun.SOLAR_CONSTANT_WM2;
        skies.pressureRatio[i] = pressureHpa / Turbidity.SEA_LEVEL_HPA;
        skies.waterCm[i] = station.climate().waterModel().precipitableWaterCm(meanTempC, meanHumidity, pressureHpa);
        skies.ozoneAtmCm[i] = Ozone.columnAtmCm(station.site(), date.getDayOfYear());
        skies.aod500[i] =
                weather.aod550(minute, normals.aod550()) * normals.aerosol().aod500PerAod550();
        skies.albedo[i] = normals.albedo();
        skies.tempSensorC[i] = Sensor.estimateTempC(records.column(Columns.TEMP_AIR)[row], 900 * skies.cosZenith[i]);
        Optics.put(normals.aerosol(), skies, i);
    }

    private void shine(Records records, SunTrack sun, int[] rows) {
        kernel.clearSky(skies);
        for (int i = 0; i < skies.size; i++) {
            double minute = records.epochMillis()[rows[i]] / 60_000.0;
            double cover = weather.cover(minute);
            double share = weather.beamShare(minute, cover);
            double clearBeam = skies.clearDniWm2[i] * skies.cosZenith[i];
            // Clouds beside the sun add light, so the GHI can pass the clear sky's.
            double fromClouds = clearBeam * weather.cloudGlow(minute) * (1 - share + 0.6 * cover * share);
            skies.measuredDniWm2[i] = skies.clearDniWm2[i] * share;
            skies.measuredGhiWm2[i] = clearBeam * share + skies.clearDhiWm2[i] * (1 - 0.4 * cover) + fromClouds;
        }
        kernel.prepare(skies);
        kernel.allSky(skies, 0, skies.size);
        for (int i = 0; i < skies.size; i++) {
            read(records, rows[i], i, Math.min(sun.zenithDeg()[rows[i]], 85));
        }
    }

    private void read(Records records, int row, int i, double zenithDeg) {
        double minute = records.epochMillis()[row] / 60_000.0;
        double beam = skies.measuredDniWm2[i] * skies.cosZenith[i];
        double dhi = skies.measuredGhiWm2[i] - beam;
        double seenGhi = (beam * station.sensor().directional().at(zenithDeg) + dhi)
                / optics.factor(skies.globalResponsivity[i]);
        double seenDhi = dhi / optics.factor(skies.diffuseResponsivity[i]);
        records.column(Columns.GHI)[row] = seenGhi / gain * (1 + NOISE_SHARE * weather.noise(10, minute));
        records.column(Columns.DHI)[row] = seenDhi / gain * (1 + NOISE_SHARE * weather.noise(11, minute));
        records.column(Columns.GHI_REF)[row] = skies.measuredGhiWm2[i];
        records.column(Columns.DNI_REF)[row] = skies.measuredDniWm2[i];
        records.column(Columns.DHI_REF)[row] = dhi;
        records.column(Columns.TEMP_SENSOR)[row] = skies.tempSensorC[i];
    }
}
