package dev.gnomon.statistics;

/** What a box plot shows of a sample. {@link Distribution#box} makes one. */
public final class Box {
    private final int n;
    private final double mean;
    private final double min;
    private final double p5;
    private final double p25;
    private final double median;
    private final double p75;
    private final double p95;
    private final double max;

    Box(Distribution sample, double mean) {
        this.n = sample.n();
        this.mean = mean;
        this.min = sample.percentile(0);
        this.p5 = sample.percentile(5);
        this.p25 = sample.percentile(25);
        this.median = sample.percentile(50);
        this.p75 = sample.percentile(75);
        this.p95 = sample.percentile(95);
        this.max = sample.percentile(100);
    }

    /** Returns the number of values. */
    public int n() {
        return n;
    }

    /** Returns the mean. */
    public double mean() {
        return mean;
    }

    /** Returns the least value. */
    public double min() {
        return min;
    }

    /** Returns the 5th percentile. */
    public double p5() {
        return p5;
    }

    /** Returns the lower quartile. */
    public double p25() {
        return p25;
    }

    /** Returns the median. */
    public double median() {
        return median;
    }

    /** Returns the upper quartile. */
    public double p75() {
        return p75;
    }

    /** Returns the 95th percentile. */
    public double p95() {
        return p95;
    }

    /** Returns the greatest value. */
    public double max() {
        return max;
    }
}
