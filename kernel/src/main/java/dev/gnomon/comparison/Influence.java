package dev.gnomon.comparison;

import dev.gnomon.statistics.Box;
import dev.gnomon.statistics.Distribution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** How the deviations go with one quantity. */
public final class Influence {
    private static final int MOST_BINS = 14;
    /** Bins are sized for all but this share at each end, which joins the end bins. */
    private static final double OUTLIER_PERCENT = 1;

    private final String name;
    private final String unit;
    private final double spearman;
    private final int n;
    private final List<Bin> bins = new ArrayList<>();

    /**
     * The deviations where the quantity is in a range.
     *
     * @param range from its low end up to its high end; an end bin reaches out to the farthest value
     * @param deviations their percentiles
     */
    public record Bin(Interval range, Box deviations) {}

    Influence(String name, String unit, double spearman, double[] values, double[] deviations) {
        this.name = name;
        this.unit = unit;
        this.spearman = spearman;
        Distribution spread = Distribution.of(values);
        this.n = spread.n();
        double tail =
                spread.percentile(OUTLIER_PERCENT) < spread.percentile(100 - OUTLIER_PERCENT) ? OUTLIER_PERCENT : 0;
        double low = spread.percentile(tail);
        double high = spread.percentile(100 - tail);
        boolean whole = DoubleStream.of(values).filter(Double::isFinite).allMatch(value -> value == Math.rint(value));
        BigDecimal width = roundWidth(Math.max((high - low) / MOST_BINS, whole ? 1 : Double.MIN_NORMAL));
        double step = width.doubleValue();
        TreeMap<Long, DoubleStream.Builder> members = new TreeMap<>();
        for (int i = 0; i < values.length; i++) {
            if (Double.isFinite(values[i])) {
                long bin = (long) Math.floor(Math.max(low, Math.min(values[i], high)) / step);
                members.computeIfAbsent(bin, unused -> DoubleStream.builder()).add(deviations[i]);
            }
        }
        members.forEach((bin, inside) -> {
            double from = width.multiply(BigDecimal.valueOf(bin)).doubleValue();
            double to = width.multiply(BigDecimal.valueOf(bin + 1)).doubleValue();
            Interval range = new Interval(
                    bin.equals(members.firstKey()) ? Math.min(from, spread.percentile(0)) : from,
                    bin.equals(members.lastKey()) ? Math.max(to, spread.percentile(100)) : to);
            bins.add(new Bin(range, Distribution.of(inside.build().toArray()).box()));
        });
    }

    /** Returns the least width of 1, 2 or 5 times a power of ten that is as wide as needed. */
    private static BigDecimal roundWidth(double needed) {
        int power = (int) Math.floor(Math.log10(needed));
        double digit = needed / Math.pow(10, power);
        return BigDecimal.valueOf(digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10, -power);
    }

    /** Returns the quantity's name. */
    public String name() {
        return name;
    }

    /** Returns its unit; empty if it has none or that is not known. */
    public String unit() {
        return unit;
    }

    /** Returns Spearman's ρ between it and the deviations. It misses what rises and falls again; the bins do not. */
    public double spearman() {
        return spearman;
    }

    /** Returns the number of pairs for which it is known. */
    public int n() {
        return n;
    }

    /** Returns the bins that hold a pair, rising. */
    public List<Bin> bins() {
        return List.copyOf(bins);
    }
}
