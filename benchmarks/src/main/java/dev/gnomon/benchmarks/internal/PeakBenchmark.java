package dev.gnomon.benchmarks.internal;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** The most that this core can do: one fused multiply-add of its widest float vectors, with ten in flight. */
public class PeakBenchmark extends Suite {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int STEPS = 1000;

    private final float[] memory = new float[128];

    @Benchmark
    @OperationsPerInvocation(10 * STEPS)
    public float[] fma() {
        FloatVector x = FloatVector.fromArray(SPECIES, memory, 10);
        FloatVector a = FloatVector.fromArray(SPECIES, memory, 0);
        FloatVector b = FloatVector.fromArray(SPECIES, memory, 1);
        FloatVector c = FloatVector.fromArray(SPECIES, memory, 2);
        FloatVector d = FloatVector.fromArray(SPECIES, memory, 3);
        FloatVector e = FloatVector.fromArray(SPECIES, memory, 4);
        FloatVector f = FloatVector.fromArray(SPECIES, memory, 5);
        FloatVector g = FloatVector.fromArray(SPECIES, memory, 6);
        FloatVector h = FloatVector.fromArray(SPECIES, memory, 7);
        FloatVector i = FloatVector.fromArray(SPECIES, memory, 8);
        FloatVector j = FloatVector.fromArray(SPECIES, memory, 9);
        for (int step = 0; step < STEPS; step++) {
            a = x.fma(x, a);
            b = x.fma(x, b);
            c = x.fma(x, c);
            d = x.fma(x, d);
            e = x.fma(x, e);
            f = x.fma(x, f);
            g = x.fma(x, g);
            h = x.fma(x, h);
            i = x.fma(x, i);
            j = x.fma(x, j);
        }
        a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).add(i).add(j).intoArray(memory, 64);
        return memory;
    }
}
