package dev.gnomon.shadowband;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import dev.gnomon.series.Columns;
import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.Sun;
import dev.gnomon.sun.SunPosition;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** A simulated year of hours on a wall, whose ring reads the truth over a planted factor. */
final class SimulatedWall {
    static final Site BURGOS = new Site(42.2122, -3.3753, 860);

    /** What a planted model may depend on, worked out here from the paper's definitions. */
    record Hour(double zenithDeg, double geometric, double epsilon, double delta, double halfArc) {
        double lowSun() {
            return Math.exp(-1 / cos(toRadians(zenithDeg)));
        }
    }

    private SimulatedWall() {}

    static RingSetup setup(double azimuthDeg) {
        return RingSetup.of(
                BURGOS,
                new Timing(Duration.ofHours(1), Label.MIDDLE),
                new ShadeRing(0.15957, Profile.U, 90, azimuthDeg));
    }

    static Records year(double azimuthDeg, ToDoubleFunction<Hour> planted) {
        long start = Instant.parse("2021-01-01T00:00:00Z").toEpochMilli();
        long[] stamps = LongStream.range(0, 365 * 24)
                .filter(hour -> hour / 24 % 3 == 0)
                .map(hour -> start + hour * 3_600_000)
                .toArray();
        Records records = Records.at(stamps);
        for (String name : new String[] {"ghi", "dhi", "dni_ref", "dhi_band", "poa_global", "poa_ground_diffuse"}) {
            records = records.with(name, new double[stamps.length]);
        }
        Random random = new Random(4);
        for (int row = 0; row < stamps.length; row++) {
            SunPosition sun = Sun.position(Instant.ofEpochMilli(stamps[row]), BURGOS);
            if (sun.zenithDeg() < 88) {
                fill(records, row, sun, setup(azimuthDeg).ring(), random, planted);
            }
        }
        return records;
    }

    private static void fill(
            Records records, int row, SunPosition sun, ShadeRing ring, Random random, ToDoubleFunction<Hour> planted) {
        double zenith = toRadians(sun.zenithDeg());
        double dni = 900 * random.nextDouble();
        double dhi = (30 + 350 * Math.pow(random.nextDouble(), 2)) * Math.sqrt(cos(zenith));
        double ghi = dhi + dni * cos(zenith);
        double incidence = sin(zenith) * cos(toRadians(sun.azimuthDeg() - ring.azimuthDeg()));
        RingGeometry geometry = new RingGeometry(ring, BURGOS.latitudeDeg());
        // Over black ground a wall's hidden share is V cos δ × 2f over π/2.
        double skyShare = 1 - 1 / geometry.factor(sun.declinationDeg(), 0, 1);
        Hour hour = new Hour(
                sun.zenithDeg(),
                geometry.factor(sun.declinationDeg(), 0.2, dhi / ghi),
                (dhi + dni) / dhi,
                Sun.airMass(sun.zenithDeg()) * dhi / (sun.extraterrestrialWm2() * 1367 / 1361.1),
                skyShare * Math.PI / 4 / (ring.widthOverRadius() * cos(toRadians(sun.declinationDeg()))));
        records.column(Columns.GHI)[row] = ghi;
        records.column(Columns.DHI)[row] = dhi;
        records.column(Columns.DNI_REF)[row] = dni;
        records.column(Columns.POA_GROUND_DIFFUSE)[row] = 0.1 * ghi;
        records.column(Columns.POA_GLOBAL)[row] = dhi / 2 + dni * Math.max(0, incidence) + 0.1 * ghi;
        records.column(Columns.DHI_BAND)[row] = dhi / 2 / planted.applyAsDouble(hour);
    }
}
