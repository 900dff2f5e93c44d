package dev.gnomon.cli.internal.report;

import dev.gnomon.cli.internal.Json;
import java.util.List;

/** An axis, or a colour scale. It spans the data unless it is given a range. */
public final class Axis {
    /** The unit of irradiance. */
    public static final String W_PER_M2 = "W/m²";
    /** The unit of a ratio. */
    public static final String RATIO = "–";

    static final Axis TIME = new Axis("time", "Date", "", Double.NaN, Double.NaN, List.of());
    static final Axis HOUR = new Axis("hour", "Time of day", "h", 0, 24, List.of());

    private final String kind;
    private final String label;
    private final String unit;
    private final List<String> names;
    final double min;
    final double max;

    private Axis(String kind, String label, String unit, double min, double max, List<String> names) {
        this.kind = kind;
        this.label = label;
        this.unit = unit;
        this.min = min;
        this.max = max;
        this.names = List.copyOf(names);
    }

    /** Returns a linear axis. */
    public static Axis of(String label, String unit) {
        return new Axis("linear", label, unit, Double.NaN, Double.NaN, List.of());
    }

    /** Returns an axis of names, which stand at 0, 1, 2 and so on. */
    public static Axis categories(String label, List<String> names) {
        return new Axis("categories", label, "", -0.5, Math.max(1, names.size()) - 0.5, names);
    }

    /** Returns the twelve months as categories. */
    public static Axis months(String label) {
        return categories(
                label, List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"));
    }

    /** Returns an axis for days 1 to 366, marked with the months. */
    public static Axis dayOfYear() {
        return new Axis("year", "Day of the year", "", 1, 366, List.of());
    }

    static Axis azimuth(double fromDeg) {
        return new Axis("azimuth", "Sun's azimuth", "° from north", fromDeg, fromDeg + 360, List.of());
    }

    /** Returns this axis with fixed ends. An end that is NaN follows the data. */
    public Axis range(double from, double to) {
        return new Axis(kind, label, unit, from, to, names);
    }

    /** Returns this axis on a logarithmic scale, for positive values. */
    public Axis log() {
        return new Axis("log", label, unit, min, max, names);
    }

    Json spec() {
        return new Json()
                .with("kind", kind)
                .with("label", label)
                .with("unit", unit)
                .with("min", min)
                .with("max", max)
                .with("names", names);
    }
}
