package dev.gnomon.service.internal.rpc;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import com.google.protobuf.ProtocolMessageEnum;
import com.google.protobuf.Timestamp;
import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import dev.gnomon.series.internal.Period;
import dev.gnomon.service.internal.call.Failures;
import dev.gnomon.service.internal.call.FieldException;
import dev.gnomon.service.internal.call.Limits;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads fields, so that a fault names the field that it is in. The ranges are the kernel's own. */
final class Fields {
    private static final String UNSPECIFIED = "UNSPECIFIED";
    private static final int LONGEST_LABEL = 200;

    private Fields() {}

    /** Converts the message at {@code field}. A complaint that starts with one of its fields' names is pinned to it. */
    static <M extends Message, T> T read(String field, M message, Function<M, T> converter) {
        try {
            return converter.apply(message);
        } catch (FieldException e) {
            throw e.under(field);
        } catch (InputException e) {
            String problem = String.valueOf(e.getMessage());
            throw new FieldException(field + child(message, problem.split(" ", 2)[0]), problem);
        }
    }

    /** Runs a step whose complaints are all about one field. */
    @CanIgnoreReturnValue
    static <T> T at(String field, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw new FieldException(field, String.valueOf(e.getMessage()));
        }
    }

    /** The kernel says "latitude" or "wavelength" where the field is {@code latitude_deg} or {@code wavelengths_nm}. */
    private static String child(Message message, String word) {
        for (FieldDescriptor candidate : message.getDescriptorForType().getFields()) {
            String name = candidate.getName();
            if (name.equals(word) || name.startsWith(word + "_") || name.startsWith(word + "s_")) {
                return "." + name;
            }
        }
        return "";
    }

    static void require(String field, boolean present) {
        if (!present) {
            throw new FieldException(field, "it is required");
        }
    }

    /** Returns the kernel's constant of the same name, or {@code fallback} for {@code UNSPECIFIED}. */
    static <P extends Enum<P> & ProtocolMessageEnum, E extends Enum<E>> E choice(String field, P given, E fallback) {
        return given.name().endsWith(UNSPECIFIED)
                ? fallback
                : requiredChoice(field, given, fallback.getDeclaringClass());
    }

    static <P extends Enum<P> & ProtocolMessageEnum, E extends Enum<E>> E requiredChoice(
            String field, P given, Class<E> type) {
        if (given.name().equals("UNRECOGNIZED") || given.getNumber() == 0) {
            List<?> all = given.getDescriptorForType().getValues();
            throw new FieldException(field, "give one of " + all.subList(1, all.size()));
        }
        return Enum.valueOf(type, given.name().substring(prefix(given).length()));
    }

    /** Returns the message's constant of the same name as the kernel's. */
    static <P extends Enum<P> & ProtocolMessageEnum> P constant(Class<P> type, Enum<?> kernel) {
        return Enum.valueOf(type, prefix(type.getEnumConstants()[0]) + kernel.name());
    }

    private static String prefix(ProtocolMessageEnum constant) {
        return constant.getDescriptorForType().findValueByNumber(0).getName().replace(UNSPECIFIED, "");
    }

    static Duration duration(String field, com.google.protobuf.Duration given) {
        at(field, () -> Check.range("it", given.getSeconds() + given.getNanos() / 1e9, -1e9, 1e9, "s"));
        return Duration.ofSeconds(given.getSeconds(), given.getNanos());
    }

    static Instant instant(String field, Timestamp given) {
        at(field, () -> Check.range("seconds", (double) given.getSeconds(), -62_135_596_800.0, 253_402_300_799.0, ""));
        return Instant.ofEpochSecond(given.getSeconds(), given.getNanos());
    }

    /** Returns a period's stamps. An end that is not given lies beyond any stamp. */
    private static Period period(dev.gnomon.v1.Period given) {
        long from = given.hasStartTime()
                ? instant("start_time", given.getStartTime()).toEpochMilli()
                : Long.MIN_VALUE;
        long to = given.hasEndTime() ? instant("end_time", given.getEndTime()).toEpochMilli() : Long.MAX_VALUE;
        if (from >= to) {
            throw new FieldException("end_time", "it is not after start_time; give a later one");
        }
        return new Period(from, to);
    }

    /** Gives the ends of the period at {@code field} to a setter. */
    @CanIgnoreReturnValue
    static <T> T between(String field, dev.gnomon.v1.Period given, BiFunction<Instant, Instant, T> setter) {
        Period period = read(field, given, Fields::period);
        return setter.apply(
                Instant.ofEpochMilli(period.fromEpochMillis()), Instant.ofEpochMilli(period.toEpochMillis()));
    }

    /** Converts each message of a list that may hold from {@code least} to {@code most}. */
    static <M extends Message, T> List<T> readEach(
            String field, List<M> messages, int least, int most, Function<M, T> converter) {
        requireCount(field, messages, least, most);
        return IntStream.range(0, messages.size())
                .mapToObj(i -> read(field + "[" + i + "]", messages.get(i), converter))
                .toList();
    }

    static void requireCount(String field, List<?> items, int least, int most) {
        if (items.size() < least || items.size() > most) {
            throw new FieldException(field, "it has " + items.size() + " items; give " + least + " to " + most);
        }
    }

    static Timestamp timestamp(Instant instant) {
        return Timestamp.newBuilder()
                .setSeconds(instant.getEpochSecond())
                .setNanos(instant.getNano())
                .build();
    }

    static double[] array(List<Double> values) {
        double[] array = new double[values.size()];
        Arrays.setAll(array, values::get);
        return array;
    }

    /** Returns the points of a wavelength or angle grid, if they are within the limit. */
    static double[] grid(String field, List<Double> points) {
        if (points.size() > Limits.GRID_POINTS) {
            throw Failures.exhausted(
                    field + " has " + points.size() + " points; the limit on a grid is " + Limits.GRID_POINTS);
        }
        return array(points);
    }

    static double[] risingGrid(String field, List<Double> points) {
        double[] grid = grid(field, points);
        return at(field, () -> {
            Check.ascending("it", grid);
            return grid;
        });
    }

    /** Returns a text that a reply will repeat, if it is short enough for that. */
    static String label(String field, String text) {
        at(field, () -> Check.range("its length", text.length(), 0, LONGEST_LABEL, "characters"));
        return text;
    }

    static void addAll(double[] values, DoubleConsumer adder) {
        for (double value : values) {
            adder.accept(value);
        }
    }
}
