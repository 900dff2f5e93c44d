package dev.gnomon.internal;

import dev.gnomon.InputException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The words by which users name enum constants: lower case, with hyphens. */
public final class Names {
    private Names() {}

    /** Returns the word for a constant. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Finds a constant by its word, in any case, or lists the choices. */
    public static <E extends Enum<E>> E parse(Class<E> type, String what, String word) {
        for (E constant : type.getEnumConstants()) {
            if (of(constant).equalsIgnoreCase(word.strip().replace('_', '-'))) {
                return constant;
            }
        }
        String choices = Arrays.stream(type.getEnumConstants()).map(Names::of).collect(Collectors.joining(", "));
        throw new InputException(what + " is \"" + word + "\"; give one of " + choices);
    }
}
