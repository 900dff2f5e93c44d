package dev.gnomon.cli.internal.calibration;

import com.google.errorprone.annotations.FormatMethod;
import dev.gnomon.calibration.CalibrationResult;
import dev.gnomon.calibration.Filter;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.correction.Calibration;
import dev.gnomon.correction.DirectionalFit;
import dev.gnomon.internal.Names;
import dev.gnomon.series.Columns;
import dev.gnomon.statistics.ErrorStatistics;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** What a calibration says, in the words that the terminal and the report share. */
record Certificate(Calibration calibration, CalibrationResult result, CampaignOptions.Loaded data) {
    static String label(String channel) {
        return channel.toUpperCase(Locale.ROOT);
    }

    String headline() {
        return "Calibrated " + (calibration.serial().isEmpty() ? "" : calibration.serial() + " ") + "by the "
                + Names.of(calibration.method()) + " method on "
                + Console.count(result.counts().getOrDefault(Filter.NONE, 0)) + " records of " + result.days()
                + (result.days() == 1 ? " day, " : " days, ") + LocalDate.ofInstant(result.first(), data.zone())
                + " to "
                + LocalDate.ofInstant(result.last(), data.zone()) + ".";
    }

    /** Names the method with the least held-out error: in DNI, which is what an RSI is for, or failing that in GHI. */
    String verdict() {
        String channel = result.after().containsKey(Columns.DNI) ? Columns.DNI : Columns.GHI;
        return result.heldOut().entrySet().stream()
                .filter(method -> method.getValue().containsKey(channel))
                .min(Comparator.comparingDouble(method -> rmsdPercent(method.getValue(), channel)))
                .map(best -> format(
                        "On days held out of the fit, %s does best, with a %s RMSD of %.2f %%.",
                        best.getKey(), label(channel), rmsdPercent(best.getValue(), channel)))
                .orElse("");
    }

    private static double rmsdPercent(Map<String, ErrorStatistics> errors, String channel) {
        ErrorStatistics error = errors.get(channel);
        return error == null ? Double.NaN : error.relativeRmsdPercent();
    }

    static String lean(DirectionalFit own) {
        if (own.tiltDeg() == 0) {
            return "The data do not tell whether the sensor leans.";
        }
        String toward = own.tiltAzimuthDeg() % 180 == 90
                ? "the " + (own.tiltAzimuthDeg() == 90 ? "east" : "west") + " (one season cannot show north or south)"
                : format("azimuth %.0f°", own.tiltAzimuthDeg());
        return format(
                "The sensor seems to lean %.2f° toward %s. If it is levelled or moved, set tilt to 0 in the file.",
                own.tiltDeg(), toward);
    }

    List<String> summary() {
        List<String> lines = new ArrayList<>(List.of(headline()));
        calibration
                .factors()
                .forEach((channel, factor) -> lines.add(format("  %s factor    %.4f", label(channel), factor)));
        lines.add(format(
                "  uncertainty   %.1f %% (standard)", result.uncertainty().totalPercent()));
        calibration.directional().ifPresent(own -> lines.add("The directional fit is kept. " + lean(own)));
        lines.add("\nRecords");
        result.counts().forEach((filter, count) -> {
            if (count > 0) {
                lines.add(format("  %,9d  %s", count, filter.description()));
            }
        });
        lines.add("");
        lines.add(format("%-26s", "Errors in percent") + channels());
        lines.add(errors("before", result.before()));
        lines.add(errors("after", result.after()));
        if (!result.heldOut().isEmpty()) {
            lines.add("Held-out days, all skies");
            result.heldOut().forEach((name, errors) -> lines.add(errors(name, errors)));
            lines.add(verdict());
        }
        return lines;
    }

    private String channels() {
        return result.after().keySet().stream()
                .map(channel -> format("%11s%10s", label(channel) + " bias", "RMSD"))
                .collect(Collectors.joining());
    }

    private String errors(String name, Map<String, ErrorStatistics> errors) {
        StringBuilder line = new StringBuilder(format("  %-24s", name));
        for (String channel : result.after().keySet()) {
            ErrorStatistics error = errors.get(channel);
            line.append(
                    error == null
                            ? " ".repeat(21)
                            : format("%+11.2f%10.2f", error.relativeMbdPercent(), error.relativeRmsdPercent()));
        }
        return line.toString();
    }

    @FormatMethod
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
