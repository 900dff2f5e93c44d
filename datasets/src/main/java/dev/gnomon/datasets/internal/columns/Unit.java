package dev.gnomon.datasets.internal.columns;

import dev.gnomon.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The units that files have. Within a quantity, the standard one comes first and the commoner before the rarer. */
public enum Unit {
    WATT(Quantity.IRRADIANCE, "W/m²", 1, 0, "wm2 wm wsqm wattm2 wattsm2 wpm2 wperm2 wattsmeter2 wattspersquaremeter"),
    KILOWATT(Quantity.IRRADIANCE, "kW/m²", 1000, 0, "kwm2 kwm kw kwsqm"),
    MILLIWATT_PER_CM2(Quantity.IRRADIANCE, "mW/cm²", 10, 0, "mwcm2"),
    CELSIUS(Quantity.TEMPERATURE, "°C", 1, 0, "c degc degreec degreesc celsius oc gradc"),
    KELVIN(Quantity.TEMPERATURE, "K", 1, -273.15, "k degk kelvin"),
    FAHRENHEIT(Quantity.TEMPERATURE, "°F", 5.0 / 9, -160.0 / 9, "f degf degreef degreesf fahrenheit"),
    PERCENT(Quantity.HUMIDITY, "%", 1, 0, "% pct percent %rh"),
    FRACTION(Quantity.HUMIDITY, "fraction", 100, 0, "fraction frac"),
    HECTOPASCAL(Quantity.PRESSURE, "hPa", 1, 0, "hpa mbar mb millibar millibars mbars"),
    PASCAL(Quantity.PRESSURE, "Pa", 0.01, 0, "pa pascal"),
    KILOPASCAL(Quantity.PRESSURE, "kPa", 10, 0, "kpa"),
    INCH_OF_MERCURY(Quantity.PRESSURE, "inHg", 33.8639, 0, "inhg"),
    BAR(Quantity.PRESSURE, "bar", 1000, 0, "bar"),
    MM_OF_MERCURY(Quantity.PRESSURE, "mmHg", 1.333224, 0, "mmhg torr"),
    CENTIMETRE(Quantity.WATER, "cm", 1, 0, "cm gcm2"),
    MILLIMETRE(Quantity.WATER, "mm", 0.1, 0, "mm kgm2"),
    ATM_CM(Quantity.OZONE, "atm-cm", 1, 0, "atmcm"),
    DOBSON(Quantity.OZONE, "DU", 0.001, 0, "du dobson"),
    MILLIVOLT(Quantity.UNSCALED, "mV", 1, 0, "mv millivolt millivolts"),
    VOLT(Quantity.UNSCALED, "V", 1, 0, "v volt volts vdc"),
    ENERGY(Quantity.UNSCALED, "units of energy", 1, 0, "whm2 kwhm2 kwhrm2 whrm2 jm2 kjm2 mjm2 jcm2");

    private static final Map<String, Unit> BY_SPELLING = new HashMap<>();

    static {
        for (Unit unit : values()) {
            for (String spelling : unit.spellings.split(" ", -1)) {
                BY_SPELLING.put(spelling, unit);
            }
        }
    }

    private final Quantity quantity;
    private final String symbol;
    private final double scale;
    private final double offset;
    private final String spellings;

    Unit(Quantity quantity, String symbol, double scale, double offset, String spellings) {
        this.quantity = quantity;
        this.symbol = symbol;
        this.scale = scale;
        this.offset = offset;
        this.spellings = spellings;
    }

    /** Returns the unit that a text spells, whatever its case and punctuation. */
    public static @Nullable Unit find(String text) {
        StringBuilder key = new StringBuilder();
        for (char character : text.toLowerCase(Locale.ROOT).toCharArray()) {
            char plain = character == '²' ? '2' : character == '℃' ? 'c' : character == '℉' ? 'f' : character;
            if ((plain >= 'a' && plain <= 'z') || (plain >= '0' && plain <= '9') || plain == '%') {
                key.append(plain);
            }
        }
        return BY_SPELLING.get(key.toString());
    }

    /** Returns the unit that a station file states, or lists those that a column may have. */
    public static Unit parse(String text, Quantity quantity) {
        Unit unit = find(text);
        if (unit != null
                && unit.quantity != Quantity.UNSCALED
                && (unit.quantity == quantity || quantity == Quantity.OTHER)) {
            return unit;
        }
        List<String> known = new ArrayList<>();
        for (Unit other : values()) {
            if (other.quantity == quantity || (quantity == Quantity.OTHER && other.quantity != Quantity.UNSCALED)) {
                known.add(other.symbol);
            }
        }
        throw new InputException("\"" + text + "\" is not a unit of this column; give "
                + (known.isEmpty() ? "" : "one of " + String.join(", ", known) + ", or ") + "a factor under [scale]");
    }

    /** Returns what it measures. */
    public Quantity quantity() {
        return quantity;
    }

    /** Returns its usual spelling. */
    public String symbol() {
        return symbol;
    }

    /** Returns a value in the standard unit. */
    public double toStandard(double value) {
        return value * scale + offset;
    }

    /** Tells whether values in this unit need no conversion. */
    public boolean isStandard() {
        return scale == 1 && offset == 0;
    }
}
