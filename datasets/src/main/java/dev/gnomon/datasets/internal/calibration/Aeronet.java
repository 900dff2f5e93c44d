package dev.gnomon.datasets.internal.calibration;

import dev.gnomon.InputException;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** AERONET's sun photometers, as a time series and as monthly values. */
public final class Aeronet {
    private static final List<String> QUANTITIES = List.of(
            Columns.AOD550,
            Columns.ALPHA1,
            Columns.ALPHA2,
            Columns.SINGLE_SCATTERING_ALBEDO,
            Columns.ASYMMETRY,
            Columns.PRECIPITABLE_WATER,
            Columns.OZONE);

    private Aeronet() {}

    /** Merges files into one series, with a column for each quantity that any sample has. */
    public static Records read(List<Path> files, Consumer<String> warn) {
        NavigableMap<Long, Map<String, Double>> samples = new TreeMap<>();
        for (Path file : files) {
            int unreadable = AeronetFile.read(file, samples);
            if (unreadable > 0) {
                warn.accept(
                        file + ": " + unreadable + " lines are cut short or have no readable time, and were left out");
            }
        }
        Records series =
                Records.at(samples.keySet().stream().mapToLong(Long::longValue).toArray());
        for (String name : QUANTITIES) {
            double[] values = samples.values().stream()
                    .mapToDouble(sample -> sample.getOrDefault(name, Double.NaN))
                    .toArray();
            series = Arrays.stream(values).allMatch(Double::isNaN) ? series : series.with(name, values);
        }
        if (series.names().isEmpty()) {
            throw new InputException(files.get(0) + " has no usable sample; download the site's data for other days");
        }
        return series;
    }

    /** Returns the mean of the daily means in each calendar month, NaN where there is none. */
    public static double[] monthlyMeans(Records series, String name) {
        double[] values = series.column(name);
        Map<LocalDate, Double> days = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> LocalDate.ofInstant(Instant.ofEpochMilli(series.epochMillis()[row]), ZoneOffset.UTC),
                        TreeMap::new,
                        Collectors.averagingDouble(row -> values[row])));
        return Arrays.stream(Month.values())
                .mapToDouble(month -> days.entrySet().stream()
                        .filter(day -> day.getKey().getMonth() == month)
                        .mapToDouble(Map.Entry::getValue)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }

    /** Writes the {@code [atmosphere]} section of a station file. A month with no sample takes the others' mean. */
    public static String atmosphereSection(Records series) {
        TomlText toml = new TomlText();
        toml.section("atmosphere", "AERONET's monthly means, January to December");
        for (String name : series.names()) {
            double[] months = monthlyMeans(series, name);
            double mean =
                    Arrays.stream(months).filter(Double::isFinite).average().orElseThrow();
            String empty = IntStream.range(0, 12)
                    .filter(i -> Double.isNaN(months[i]))
                    .mapToObj(i -> String.valueOf(i + 1))
                    .collect(Collectors.joining(", "));
            if (!empty.isEmpty()) {
                toml.comment("No " + name + " in months " + empty + ": they take the mean of the others.");
            }
            toml.put(
                    name,
                    TomlText.numbers(
                            Arrays.stream(months)
                                    .map(value -> Double.isNaN(value) ? mean : value)
                                    .toArray(),
                            3));
        }
        return toml.toString();
    }
}
