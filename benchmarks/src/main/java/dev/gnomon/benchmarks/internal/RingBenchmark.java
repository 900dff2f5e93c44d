package dev.gnomon.benchmarks.internal;

import dev.gnomon.shadowband.Profile;
import dev.gnomon.shadowband.RingGeometry;
import dev.gnomon.shadowband.ShadeRing;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The geometric factor of a shade ring, over random latitudes, days and planes. */
public class RingBenchmark extends Suite {
    private static final int CASES = 1024;

    private final ShadeRing[] rings = new ShadeRing[CASES];
    private final RingGeometry[] geometries = new RingGeometry[CASES];
    private final double[] latitudesDeg = new double[CASES];
    private final double[] declinationsDeg = new double[CASES];

    public RingBenchmark() {
        Random random = new Random(1);
        for (int i = 0; i < CASES; i++) {
            rings[i] = new ShadeRing(
                    0.185,
                    random.nextBoolean() ? Profile.I : Profile.U,
                    random.nextDouble(180),
                    random.nextDouble(360));
            latitudesDeg[i] = random.nextDouble(-90, 90);
            declinationsDeg[i] = random.nextDouble(-23.44, 23.44);
            geometries[i] = new RingGeometry(rings[i], latitudesDeg[i]);
        }
    }

    /** Each factor is for another site and plane. */
    @Benchmark
    @OperationsPerInvocation(CASES)
    public double newPlane() {
        double sum = 0;
        for (int i = 0; i < CASES; i++) {
            sum += new RingGeometry(rings[i], latitudesDeg[i]).factor(declinationsDeg[i], 0.2, 0.5);
        }
        return sum;
    }

    /** The plane is set up once, as it is for a series. */
    @Benchmark
    @OperationsPerInvocation(CASES)
    public double knownPlane() {
        double sum = 0;
        for (int i = 0; i < CASES; i++) {
            sum += geometries[i].factor(declinationsDeg[i], 0.2, 0.5);
        }
        return sum;
    }
}
