package dev.gnomon.cli.internal.report;

import java.util.Arrays;

/** Columns of cells, each of which pools the values that fall in it. */
final class Bins {
    /** What a cell makes of its values. */
    enum Pool {
        MEAN,
        MAX,
        COUNT
    }

    final Pool pool;
    final int columns;
    final int rows;
    private final float[] values;
    private final int[] counts;

    Bins(Pool pool, int columns, int rows) {
        this.pool = pool;
        this.columns = columns;
        this.rows = rows;
        this.values = new float[columns * rows];
        this.counts = new int[columns * rows];
    }

    void add(int column, int row, double value) {
        merge(column * rows + row, (float) value, 1);
    }

    /** Pools a column of another into a column of this. */
    void addColumn(int column, Bins other, int otherColumn) {
        for (int row = 0; row < rows; row++) {
            int from = otherColumn * rows + row;
            if (other.counts[from] > 0) {
                merge(column * rows + row, other.values[from], other.counts[from]);
            }
        }
    }

    private void merge(int cell, float value, int count) {
        if (counts[cell] == 0) {
            values[cell] = value;
        } else if (pool == Pool.MAX) {
            values[cell] = Math.max(values[cell], value);
        } else {
            values[cell] += (value - values[cell]) * ((float) count / (counts[cell] + count));
        }
        counts[cell] += count;
    }

    /** Returns the cells of some columns, column by column, with NaN for the empty ones. */
    double[] cells(int fromColumn, int toColumn) {
        double[] cells = new double[(toColumn - fromColumn) * rows];
        Arrays.setAll(cells, i -> cell(fromColumn * rows + i));
        return cells;
    }

    private double cell(int index) {
        if (counts[index] == 0) {
            return Double.NaN;
        }
        return pool == Pool.COUNT ? counts[index] : values[index];
    }
}
