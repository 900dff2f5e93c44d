package dev.gnomon.datasets.internal.columns;

import dev.gnomon.datasets.internal.read.ReadLog;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.Sun;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settles the units of columns from their first values. It counts rows, not files, so that the verdict is the same
 * however an archive is cut.
 */
public final class UnitSurvey {
    /** More than a day at one row a second. */
    private static final int MOST_ROWS = 100_000;

    private static final int ENOUGH_VALUES = 200;

    /** A day of minutes, since only its warm hours may tell unlabelled °F from °C. */
    private static final int ENOUGH_TEMPERATURES = 1440;

    private static final int ENOUGH_BRIGHT = 20;

    /** No irradiance in kW/m² is as high as this, and no night offset in kW/m² is as low as its hundredth below zero. */
    private static final double BRIGHT = 5;

    /** A day that starts below this in °F does not get warm enough to show its unit. */
    private static final double COLD_NIGHT_F = 25;

    private static final double MOST_KILOWATTS = 2;
    private static final double HOTTEST_AIR_C = 57;

    private final List<Evidence> columns = new ArrayList<>();
    private final @Nullable Site site;
    private int rows;

    /** Starts on columns in the units that their headings state. The site helps to tell night from kW/m². */
    public UnitSurvey(List<Channel> channels, @Nullable Site site) {
        for (Channel channel : channels) {
            columns.add(new Evidence(channel));
        }
        this.site = site;
    }

    /** Tells whether more rows would be of use. */
    public boolean wantsMore() {
        for (Evidence column : columns) {
            // A beam can stay away for weeks, so it goes by its neighbours if it has any.
            if (!column.isEnough() && leaderOf(column) == null) {
                return rows < MOST_ROWS;
            }
        }
        return false;
    }

    /** Takes the next rows, unconverted. */
    public void add(Records block) {
        int count = Math.min(block.size(), MOST_ROWS - rows);
        for (Evidence column : columns) {
            double[] values = block.column(column.channel.name());
            for (int row = 0; row < count && !column.isEnough(); row++) {
                column.add(block.epochMillis()[row], values[row]);
            }
        }
        rows += count;
    }

    /** Returns the columns in their true units, and tells of whatever will be converted. */
    public List<Channel> settle(ReadLog log) {
        List<Channel> settled = new ArrayList<>();
        for (Evidence column : columns) {
            Channel stated = column.channel;
            Channel channel = stated.settled() ? stated : stated.in(unitOf(column));
            if (stated.unit() != null && channel.unit() != stated.unit()) {
                log.warn(quoted(channel) + " is labelled " + stated.unitText() + ", but its values are in "
                        + channel.unitText() + ", and are read so" + fix(channel));
            } else if (channel.converts()) {
                log.note(conversion(stated, channel));
            } else if (!stated.settled() && column.isFaint() && !column.isBeam() && isByDay(column)) {
                log.warn(
                        quoted(channel) + " stays below " + (int) BRIGHT + " W/m² by day; if it is in kW/m² or mV, set "
                                + channel.name() + " under [units] or [scale] in the station file");
            }
            settled.add(channel);
        }
        return settled;
    }

    private static String conversion(Channel stated, Channel channel) {
        String standard = channel.quantity().unit();
        return quoted(channel) + " is converted from " + (channel.scale() == 1 ? "" : "units of ") + channel.unitText()
                + (standard.isEmpty() ? "" : " to " + standard)
                + (stated.unit() == null && !stated.settled() ? ", going by its values" + fix(channel) : "");
    }

    private static String quoted(Channel channel) {
        return '"' + channel.ownName() + '"';
    }

    private static String fix(Channel channel) {
        return "; if that is wrong, set " + channel.name() + " under [units] in the station file";
    }

    private @Nullable Unit unitOf(Evidence column) {
        Unit stated = column.channel.unit();
        if (column.count == 0 && leaderOf(column) == null) {
            return stated;
        }
        return switch (column.channel.quantity()) {
            case IRRADIANCE -> irradianceUnit(column);
            case TEMPERATURE -> temperatureUnit(column);
            case HUMIDITY -> column.quantile(0.95) <= 1.1 ? Unit.FRACTION : Unit.PERCENT;
            default -> fittingUnit(column);
        };
    }

    private @Nullable Unit irradianceUnit(Evidence column) {
        Unit stated = column.channel.unit();
        Evidence leader = leaderOf(column);
        if (stated == Unit.MILLIWATT_PER_CM2) {
            return stated;
        }
        if (leader != null) {
            return column.isBright() ? Unit.WATT : irradianceUnit(leader);
        }
        if (column.isBright() || column.least < -BRIGHT / 100) {
            return stated == Unit.KILOWATT && !column.isBright() ? stated : Unit.WATT;
        }
        boolean brightBeside = false;
        for (Evidence other : columns) {
            brightBeside |= other.isBright() && !other.isBeam() && other.channel.unit() == stated;
        }
        return column.isFaint() && column.most <= MOST_KILOWATTS && isByDay(column) && !brightBeside
                ? Unit.KILOWATT
                : stated;
    }

    private boolean isByDay(Evidence column) {
        if (site == null) {
            return column.most >= 0.2 && column.least >= -BRIGHT / 100;
        }
        return Sun.position(Instant.ofEpochMilli(column.mostAtMillis), site).zenithDeg() < 82;
    }

    private @Nullable Evidence leaderOf(Evidence column) {
        for (int i = 0; column.isBeam() && i < columns.size(); i++) {
            Evidence other = columns.get(i);
            if (other.channel.quantity() == Quantity.IRRADIANCE
                    && !other.isBeam()
                    && !other.channel.settled()
                    && other.channel.unit() == column.channel.unit()) {
                return other;
            }
        }
        return null;
    }

    private @Nullable Unit temperatureUnit(Evidence column) {
        Unit stated = column.channel.unit();
        double median = column.quantile(0.5);
        if (median > 200 && median < 350) {
            return Unit.KELVIN;
        }
        if (stated == Unit.FAHRENHEIT) {
            return stated;
        }
        // A sensor in the sun can be hotter than any air, so it goes by the air where there is such a column.
        Evidence judge = column;
        for (Evidence other : columns) {
            boolean air = other.channel.name().equals(Columns.TEMP_AIR) && !other.channel.settled();
            judge = air && other.count > 0 && other.channel.unit() == stated ? other : judge;
        }
        double hottest = judge.channel.name().equals(Columns.TEMP_AIR) ? HOTTEST_AIR_C : HOTTEST_AIR_C + 20;
        double warm = judge.quantile(0.9);
        return warm > hottest && warm < 135 && stated != Unit.KELVIN ? Unit.FAHRENHEIT : Unit.CELSIUS;
    }

    /** Keeps the stated unit if the median fits it, and otherwise takes the first that it does fit. */
    private static @Nullable Unit fittingUnit(Evidence column) {
        Unit stated = column.channel.unit();
        Quantity quantity = column.channel.quantity();
        double median = column.quantile(0.5);
        if (stated != null && quantity.allows(stated.toStandard(median))) {
            return stated;
        }
        for (Unit unit : Unit.values()) {
            // An inch of mercury is 3.4 kPa, and no station stands at 300 hPa.
            boolean inches = unit == Unit.KILOPASCAL && median < 33;
            if (unit.quantity() == quantity && quantity.allows(unit.toStandard(median)) && !inches) {
                return unit;
            }
        }
        return stated;
    }

    private static final class Evidence {
        final Channel channel;
        final double[] first;
        int count;
        int bright;
        double least;
        double highest;
        double most;
        long mostAtMillis;

        Evidence(Channel channel) {
            this.channel = channel;
            boolean unlabelled = channel.name().equals(Columns.TEMP_AIR) && channel.unit() == null;
            first = new double[unlabelled ? ENOUGH_TEMPERATURES : ENOUGH_VALUES];
        }

        /** Zero is the same in most units, and is what a dead sensor gives. */
        void add(long epochMillis, double value) {
            if (value == 0 || Double.isNaN(value)) {
                return;
            }
            if (count < first.length) {
                first[count] = value;
            }
            count++;
            bright += value > BRIGHT ? 1 : 0;
            least = Math.min(least, value);
            highest = Math.max(highest, value);
            if (value > most && value <= BRIGHT) {
                most = value;
                mostAtMillis = epochMillis;
            }
        }

        boolean isEnough() {
            return channel.settled()
                    || switch (channel.quantity()) {
                        case IRRADIANCE -> bright >= ENOUGH_BRIGHT && isBright();
                        case OTHER, OPTICAL_DEPTH -> true;
                        default -> count >= first.length || (count >= ENOUGH_VALUES && highest < COLD_NIGHT_F);
                    };
        }

        /** A few spikes do not count. */
        boolean isBright() {
            return channel.quantity() == Quantity.IRRADIANCE && bright > 0 && 50L * bright >= count;
        }

        boolean isFaint() {
            return channel.quantity() == Quantity.IRRADIANCE && !isBright() && most >= 0.02;
        }

        boolean isBeam() {
            return channel.name().equals(Columns.DNI) || channel.name().equals(Columns.DNI_REF);
        }

        double quantile(double share) {
            double[] sorted = Arrays.copyOf(first, Math.min(count, first.length));
            Arrays.sort(sorted);
            return sorted[(int) (share * sorted.length)];
        }
    }
}
