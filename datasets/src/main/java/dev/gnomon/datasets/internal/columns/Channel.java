package dev.gnomon.datasets.internal.columns;

import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.internal.Check;
import org.jspecify.annotations.Nullable;

/**
 * A column that is read, and how its values reach the standard unit.
 *
 * @param name the name that was asked for
 * @param ownName the name in the file
 * @param unit the values' unit, as far as it is known
 * @param scale the station file's factor, or 1
 * @param settled whether the station file or the format gives the unit, so that the values have no say
 */
public record Channel(
        String name,
        int field,
        String ownName,
        Quantity quantity,
        @Nullable Unit unit,
        double scale,
        boolean settled) {

    /** Converted values are rounded to this, so that 0.8123 kW/m² is the very number that 812.3 W/m² is. */
    private static final double STEPS_PER_UNIT = 1e9;

    /** Returns this column in another unit. */
    public Channel in(@Nullable Unit other) {
        return new Channel(name, field, ownName, quantity, other, scale, settled);
    }

    /** Returns this column with its unit beyond doubt. */
    public Channel asSettled() {
        return new Channel(name, field, ownName, quantity, unit, scale, true);
    }

    /** Returns this column as the file has it. */
    public Channel unconverted() {
        return new Channel(name, field, ownName, quantity, null, 1, settled);
    }

    /** Returns this column at another position. */
    public Channel at(int otherField) {
        return new Channel(name, otherField, ownName, quantity, unit, scale, settled);
    }

    /** Returns the unit of the file's values, for people. */
    public String unitText() {
        if (scale != 1) {
            return Check.plain(scale) + " " + (unit == null ? quantity.unit() : unit.symbol());
        }
        return unit == null ? quantity.unit() : unit.symbol();
    }

    /** Tells whether the values change on reading. */
    public boolean converts() {
        return scale != 1 || (unit != null && !unit.isStandard());
    }

    /** Turns the codes for a missing value into NaN, and the rest into the standard unit. */
    public void standardise(double[] values) {
        for (int row = 0; row < values.length; row++) {
            double value = values[row];
            if ((value <= -99 || value >= 999) && isMissingCode(value)) {
                values[row] = Double.NaN;
            }
        }
        if (converts()) {
            for (int row = 0; row < values.length; row++) {
                double value = unit == null ? values[row] * scale : unit.toStandard(values[row] * scale);
                values[row] = Math.rint(value * STEPS_PER_UNIT) / STEPS_PER_UNIT;
            }
        }
    }

    private boolean isMissingCode(double value) {
        if (value == 99_999 && unit == Unit.PASCAL) {
            return false;
        }
        if (value == -99 || value == -99.9 || value == -99.99) {
            return quantity != Quantity.OTHER;
        }
        if (value == 999 || value == 999.9 || value == 999.99) {
            return quantity != Quantity.OTHER && quantity != Quantity.IRRADIANCE && quantity != Quantity.PRESSURE;
        }
        return Numbers.isMissingCode(value) || value == 9999.99 || value == 999_999 || value >= 1e30;
    }
}
