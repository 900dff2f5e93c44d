package dev.gnomon.datasets.internal.calibration;

import static dev.gnomon.datasets.internal.calibration.TomlText.number;
import static dev.gnomon.datasets.internal.calibration.TomlText.numbers;
import static dev.gnomon.datasets.internal.calibration.TomlText.quoted;

import dev.gnomon.calibration.CalibrationResult;
import dev.gnomon.calibration.Uncertainty;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.DirectionalFit;
import dev.gnomon.correction.Method;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.datasets.internal.station.TomlSection;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Columns;
import dev.gnomon.statistics.ErrorStatistics;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The calibration file's format: the factors that a correction reads, then the evidence for people. */
public final class CalibrationFile {
    /** The newest format. */
    public static final int FORMAT_VERSION = 1;

    private CalibrationFile() {}

    /** Reads a file. Dates with no offset are in the station's zone. */
    public static Calibration read(Path file, ZoneId zone) {
        return calibration(TomlSection.read(file), zone);
    }

    /** Reads a file's text. */
    public static Calibration parse(String text, ZoneId zone) {
        return calibration(TomlSection.parse(Path.of("the calibration"), text), zone);
    }

    private static Calibration calibration(TomlSection root, ZoneId zone) {
        Double version = root.number("format_version", 1, Integer.MAX_VALUE, "");
        if (version != null && version > FORMAT_VERSION) {
            throw root.error(
                    "format_version",
                    "format_version " + Check.plain(version) + " is newer than this Gnomon reads; upgrade Gnomon");
        }
        Method method = root.text("method", word -> Names.parse(Method.class, "method", word));
        if (method == null || root.section("factors").keys().isEmpty()) {
            throw root.error(
                    "method",
                    "this is no calibration, as it lacks a method or [factors]; give a file that calibrate wrote");
        }
        root.allow(
                "format_version",
                "method",
                "serial",
                "valid_from",
                "valid_to",
                "factors",
                "directional",
                "sensor",
                "campaign",
                "records",
                "uncertainty",
                "before",
                "after",
                "held_out");
        Instant from = instant(root, "valid_from", 0, zone);
        Instant until = instant(root, "valid_to", 1, zone);
        Calibration calibration =
                root.at("valid_to", () -> Calibration.of(method).withValidity(from, until));
        calibration = withFactors(calibration, root.section("factors").allow(Columns.GHI, Columns.DHI, Columns.DNI))
                .withSerial(Objects.requireNonNullElse(root.text("serial"), ""));
        String curves = root.section("sensor")
                .allow("response", "directional", "fingerprint")
                .text("fingerprint");
        Calibration plain = curves == null ? calibration : calibration.withCurves(curves);
        if (root.section("directional").keys().isEmpty()) {
            return plain;
        }
        DirectionalFit own = directional(root.section("directional"));
        return root.at("directional", () -> plain.withDirectional(own));
    }

    private static Calibration withFactors(Calibration start, TomlSection factors) {
        Calibration calibration = start;
        for (String channel : factors.keys()) {
            double factor = Objects.requireNonNull(
                    factors.number(channel, Calibration.LEAST_FACTOR, Calibration.GREATEST_FACTOR, ""));
            Calibration before = calibration;
            calibration = factors.at(channel, () -> before.withFactor(channel, factor));
        }
        return calibration;
    }

    private static DirectionalFit directional(TomlSection section) {
        section.allow("zenith", "beam_gain", "diffuse_gain", "tilt", "tilt_azimuth");
        double[] zenithsDeg = section.numbers("zenith");
        double[] beamGains = section.numbers("beam_gain");
        Double diffuseGain = section.number("diffuse_gain", 0.5, 2, "");
        if (zenithsDeg == null || beamGains == null || diffuseGain == null) {
            throw section.error("zenith", "[directional] is not whole; give zenith, beam_gain and diffuse_gain");
        }
        return section.at("beam_gain", () -> DirectionalFit.of(zenithsDeg, beamGains, diffuseGain))
                .withTilt(
                        Objects.requireNonNullElse(section.number("tilt", 0, 10, "degrees"), 0.0),
                        Objects.requireNonNullElse(section.number("tilt_azimuth", 0, 360, "degrees"), 0.0));
    }

    /** A bare date is the whole day, so as an end it reaches to the next day's start. */
    private static @Nullable Instant instant(TomlSection root, String key, int daysLater, ZoneId zone) {
        Object value = root.value(key);
        if (value == null) {
            return null;
        }
        if (value instanceof LocalDate date) {
            return date.plusDays(daysLater).atStartOfDay(zone).toInstant();
        }
        if (value instanceof LocalDateTime time) {
            return time.atZone(zone).toInstant();
        }
        if (value instanceof OffsetDateTime time) {
            return time.toInstant();
        }
        throw root.error(key, key + " is not a date; write it as 2021-06-30, with no quotes");
    }

    /** Writes the factors alone. */
    public static String format(Calibration calibration, ZoneId zone) {
        return factors(calibration, zone, null).toString();
    }

    /**
     * Writes the factors with their evidence.
     *
     * @param calibration the result's own, with any serial number and validity added
     */
    public static String format(Calibration calibration, CalibrationResult result, ZoneId zone) {
        TomlText toml = factors(calibration, zone, result.settings());
        campaign(toml, result, zone);
        toml.section("records", "kept, and dropped by reason");
        result.counts().forEach((filter, count) -> toml.put(filter.word(), count));
        Uncertainty uncertainty = result.uncertainty();
        toml.section("uncertainty", "standard, by Jessen et al. 2015, Eq. 14");
        toml.put("total_percent", number(uncertainty.totalPercent(), 2));
        toml.put("reference_percent", number(uncertainty.referencePercent(), 2));
        toml.put("soiling_percent", number(uncertainty.soilingPercent(), 2));
        toml.put("seasonal_percent", number(uncertainty.seasonalPercent(), 2));
        errors(toml, "before", "corrected but not calibrated; bias and rmsd in W/m2", result.before());
        errors(toml, "after", "the same records, calibrated", result.after());
        result.heldOut()
                .forEach((name, errors) -> errors(toml, "held_out." + name, "on days left out of the fit", errors));
        return toml.toString();
    }

    private static TomlText factors(Calibration calibration, ZoneId zone, @Nullable CorrectionSettings settings) {
        TomlText toml = new TomlText();
        toml.comment("A calibration for: gnomon correct --calibration FILE");
        toml.put("format_version", FORMAT_VERSION);
        toml.put("method", quoted(Names.of(calibration.method())));
        toml.put("serial", quoted(calibration.serial()));
        toml.comment("valid_from and valid_to, as 2021-06-30, give the first and last day in station time.");
        calibration.validFrom().ifPresent(from -> toml.put("valid_from", dayOrTime(from, 0, zone)));
        calibration.validUntil().ifPresent(until -> toml.put("valid_to", dayOrTime(until, 1, zone)));
        toml.section("factors", "");
        calibration.factors().forEach((channel, factor) -> toml.put(channel, number(factor, 6)));
        calibration.directional().ifPresent(own -> {
            toml.section("directional", "the sensor's own gains, used in place of the ghi factor");
            toml.put("zenith", numbers(own.zenithsDeg(), 3));
            toml.put("beam_gain", numbers(own.beamGains(), 6));
            toml.put("diffuse_gain", number(own.diffuseGain(), 6));
            toml.comment(
                    "The lean in degrees belongs to the mounting. Set tilt to 0 if the sensor was levelled or moved since.");
            toml.put("tilt", number(own.tiltDeg(), 4));
            toml.put("tilt_azimuth", number(own.tiltAzimuthDeg(), 2));
        });
        calibration.curves().ifPresent(fingerprint -> {
            toml.section("sensor", "the curves that the factors hold for");
            if (settings != null) {
                toml.put("response", quoted(settings.sensor().spectral().name()));
                toml.put("directional", quoted(settings.sensor().directional().name()));
            }
            toml.put("fingerprint", quoted(fingerprint));
        });
        return toml;
    }

    private static void campaign(TomlText toml, CalibrationResult result, ZoneId zone) {
        CorrectionSettings settings = result.settings();
        toml.section("campaign", "this and what follows is evidence, and changes no correction");
        toml.put("latitude", number(settings.site().latitudeDeg(), 6));
        toml.put("longitude", number(settings.site().longitudeDeg(), 6));
        toml.put("altitude", number(settings.site().altitudeM(), 1));
        toml.put("first", time(result.first(), zone));
        toml.put("last", time(result.last(), zone));
        toml.put("days", result.days());
        toml.put("step", quoted(TimeWords.of(settings.timing().step())));
        toml.put("clock_offset_seconds", result.clockOffset().toSeconds());
        toml.put(
                "warnings",
                result.warnings().stream().map(TomlText::quoted).collect(Collectors.joining(", ", "[", "]")));
    }

    private static void errors(TomlText toml, String section, String remark, Map<String, ErrorStatistics> errors) {
        toml.section(section, remark);
        errors.forEach((channel, error) -> toml.put(
                channel,
                "{ n = " + error.n() + ", bias = " + number(error.mbd(), 2) + ", rmsd = " + number(error.rmsd(), 2)
                        + ", bias_percent = " + number(error.relativeMbdPercent(), 2) + ", rmsd_percent = "
                        + number(error.relativeRmsdPercent(), 2) + " }"));
    }

    private static String dayOrTime(Instant instant, int daysEarlier, ZoneId zone) {
        LocalDate date = LocalDate.ofInstant(instant, zone);
        return date.atStartOfDay(zone).toInstant().equals(instant)
                ? date.minusDays(daysEarlier).toString()
                : time(instant, zone);
    }

    private static String time(Instant instant, ZoneId zone) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atZone(zone));
    }
}
