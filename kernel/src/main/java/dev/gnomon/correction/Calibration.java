package dev.gnomon.correction;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.sensor.Sensor;
import dev.gnomon.series.Columns;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** One sensor's factors for one {@link Method}, and when they hold. It is immutable: each {@code with} makes a copy. */
public final class Calibration {
    /** The least factor that is believed. */
    public static final double LEAST_FACTOR = 0.8;
    /** The greatest factor that is believed. */
    public static final double GREATEST_FACTOR = 1.25;

    private final Method method;
    private Map<String, Double> factors = Map.of();
    private @Nullable DirectionalFit directional;
    private @Nullable String curves;
    private String serial = "";
    private @Nullable Instant validFrom;
    private @Nullable Instant validUntil;

    // The factors in force, for the loops over records.
    double ghi = 1;
    double dhi = 1;
    double dni = 1;

    private Calibration(Method method) {
        this.method = method;
    }

    /** Returns a calibration that changes nothing, and always holds. */
    public static Calibration of(Method method) {
        return new Calibration(method);
    }

    /**
     * Sets the factor of {@code ghi}, {@code dhi} or {@code dni}. With none of its own, DHI takes the GHI's. Only
     * VigKing and the mean ratio have one for DNI.
     */
    public Calibration withFactor(String channel, double factor) {
        boolean hasDni = method == Method.VIGKING || method == Method.MEAN_RATIO;
        if (!List.of(Columns.GHI, Columns.DHI).contains(channel) && !(hasDni && channel.equals(Columns.DNI))) {
            throw new InputException("the " + Names.of(method) + " method has no factor for \"" + channel
                    + "\"; give those of ghi and dhi" + (hasDni ? " or dni" : ""));
        }
        Map<String, Double> more = new LinkedHashMap<>(factors);
        more.put(channel, Check.range("the " + channel + " factor", factor, LEAST_FACTOR, GREATEST_FACTOR, ""));
        return change(copy -> copy.factors = Collections.unmodifiableMap(more));
    }

    /** Sets the sensor's own gains, which take the place of the GHI factor in the physical method. */
    public Calibration withDirectional(DirectionalFit value) {
        if (method != Method.PHYSICAL) {
            throw new InputException("a directional fit belongs to the physical method, not to " + Names.of(method));
        }
        return change(copy -> copy.directional = value);
    }

    /** Binds the factors to the sensor curves with this {@link #fingerprint}; a physical correction refuses others. */
    public Calibration withCurves(String fingerprint) {
        return change(copy -> copy.curves = fingerprint);
    }

    /** Sets the sensor's serial number. */
    public Calibration withSerial(String value) {
        return change(copy -> copy.serial = value);
    }

    /**
     * Sets the stamps for which the factors hold: from one instant up to but not including another. With no end, they
     * hold until another calibration starts.
     */
    public Calibration withValidity(@Nullable Instant from, @Nullable Instant until) {
        if (from != null && until != null && !from.isBefore(until)) {
            throw new InputException(
                    "the validity ends at " + until + ", not after its start at " + from + "; swap them");
        }
        return change(copy -> {
            copy.validFrom = from;
            copy.validUntil = until;
        });
    }

    /** Returns the method that the factors were fitted for. */
    public Method method() {
        return method;
    }

    /** Returns the factors that were set, by channel. */
    public Map<String, Double> factors() {
        return factors;
    }

    /** Returns the sensor's own gains, if they were fitted. */
    public Optional<DirectionalFit> directional() {
        return Optional.ofNullable(directional);
    }

    /** Returns the fingerprint of the curves that the factors are bound to. */
    public Optional<String> curves() {
        return Optional.ofNullable(curves);
    }

    /** Returns the sensor's serial number, empty if it is not known. */
    public String serial() {
        return serial;
    }

    /** Returns the first instant at which the factors hold. */
    public Optional<Instant> validFrom() {
        return Optional.ofNullable(validFrom);
    }

    /** Returns the first instant at which they hold no longer. */
    public Optional<Instant> validUntil() {
        return Optional.ofNullable(validUntil);
    }

    /** Returns a checksum of a sensor's curves that depends on their shapes, not on their names or scale. */
    public static String fingerprint(Sensor sensor) {
        double peak = Arrays.stream(sensor.spectral().values()).max().orElseThrow();
        ByteBuffer samples = ByteBuffer.allocate(4096);
        for (int wavelengthNm = 280; wavelengthNm <= 4000; wavelengthNm += 5) {
            samples.putInt((int) Math.round(sensor.spectral().at(wavelengthNm) / peak * 65_536));
        }
        for (int zenithDeg = 0; zenithDeg <= 85; zenithDeg++) {
            samples.putInt((int) Math.round(sensor.directional().at(zenithDeg) * 65_536));
        }
        CRC32 checksum = new CRC32();
        checksum.update(samples.flip());
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }

    private Calibration change(Consumer<Calibration> edit) {
        Calibration copy = new Calibration(method);
        copy.factors = factors;
        copy.directional = directional;
        copy.curves = curves;
        copy.serial = serial;
        copy.validFrom = validFrom;
        copy.validUntil = validUntil;
        edit.accept(copy);
        copy.ghi = copy.factors.getOrDefault(Columns.GHI, 1.0);
        copy.dhi = copy.factors.getOrDefault(Columns.DHI, copy.ghi);
        copy.dni = copy.factors.getOrDefault(Columns.DNI, 1.0);
        return copy;
    }
}
