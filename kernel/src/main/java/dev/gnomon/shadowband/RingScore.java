package dev.gnomon.shadowband;

import dev.gnomon.internal.Names;
import dev.gnomon.statistics.ErrorStatistics;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the raw reading, or one model under cross-validation, compares with the reference. */
public final class RingScore {
    /** The name of the uncorrected reading. */
    public static final String RAW = "raw";

    private final @Nullable RingMethod method;
    private final ErrorStatistics errors;

    RingScore(@Nullable RingMethod method, ErrorStatistics errors) {
        this.method = method;
        this.errors = errors;
    }

    /** Returns {@code raw}, or the method's name, such as {@code batlles-a}. */
    public String name() {
        return method == null ? RAW : Names.of(method);
    }

    /** Returns the method, or nothing for the raw reading. */
    public Optional<RingMethod> method() {
        return Optional.ofNullable(method);
    }

    /** Returns the differences from the reference, in W/m². */
    public ErrorStatistics errors() {
        return errors;
    }
}
