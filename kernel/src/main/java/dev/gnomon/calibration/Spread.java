package dev.gnomon.calibration;

import dev.gnomon.statistics.Box;
import dev.gnomon.statistics.Distribution;
import java.util.Arrays;

/** A box plot of Π, in percent off 1. The whiskers are Tukey's: the last values within 1.5 box lengths of the box. */
public final class Spread {
    private final Box box;
    private final double lowerWhisker;
    private final double upperWhisker;

    Spread(double[] values) {
        box = Distribution.of(values).box();
        double least = box.p25() - 1.5 * (box.p75() - box.p25());
        double greatest = box.p75() + 1.5 * (box.p75() - box.p25());
        lowerWhisker =
                Arrays.stream(values).filter(value -> value >= least).min().orElseThrow();
        upperWhisker =
                Arrays.stream(values).filter(value -> value <= greatest).max().orElseThrow();
    }

    /** Returns the count, the mean, the quartiles and the extremes. */
    public Box box() {
        return box;
    }

    /** Returns the end of the lower whisker. */
    public double lowerWhisker() {
        return lowerWhisker;
    }

    /** Returns the end of the upper whisker. */
    public double upperWhisker() {
        return upperWhisker;
    }

    /** Returns how far from zero the whiskers reach. */
    public double reachPercent() {
        return Math.max(Math.abs(lowerWhisker), Math.abs(upperWhisker));
    }
}
