package dev.gnomon.datasets.internal.columns;

import dev.gnomon.series.Columns;

/** What a column measures, with the range in which nearly all its values lie in the standard unit. */
public enum Quantity {
    IRRADIANCE("W/m²", -100, 2000),
    TEMPERATURE("°C", -90, 80),
    HUMIDITY("%", 0, 110),
    PRESSURE("hPa", 300, 1100),
    WATER("cm", 0, 8),
    OZONE("atm-cm", 0.05, 0.8),
    OPTICAL_DEPTH("", -0.1, 10),
    /** A voltage or a sum of energy, which only a scale can turn into an irradiance. */
    UNSCALED("", -Double.MAX_VALUE, Double.MAX_VALUE),
    OTHER("", -Double.MAX_VALUE, Double.MAX_VALUE);

    private final String unit;
    private final double least;
    private final double most;

    Quantity(String unit, double least, double most) {
        this.unit = unit;
        this.least = least;
        this.most = most;
    }

    /** Returns what a standard column measures, and {@link #OTHER} for any other name. */
    public static Quantity of(String name) {
        return switch (name) {
            case Columns.TEMP_AIR, Columns.TEMP_SENSOR -> TEMPERATURE;
            case Columns.RELATIVE_HUMIDITY -> HUMIDITY;
            case Columns.PRESSURE -> PRESSURE;
            case Columns.PRECIPITABLE_WATER -> WATER;
            case Columns.OZONE -> OZONE;
            case Columns.AOD550 -> OPTICAL_DEPTH;
            default -> Columns.MEASURED.contains(name) ? IRRADIANCE : OTHER;
        };
    }

    /** Returns the standard unit. */
    public String unit() {
        return unit;
    }

    /** Tells whether a value in the standard unit could be real. */
    public boolean allows(double value) {
        return value >= least && value <= most;
    }
}
