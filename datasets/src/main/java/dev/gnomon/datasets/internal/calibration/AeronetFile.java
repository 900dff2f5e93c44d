package dev.gnomon.datasets.internal.calibration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gnomon.InputException;
import dev.gnomon.calibration.internal.Photometry;
import dev.gnomon.datasets.internal.text.Numbers;
import dev.gnomon.datasets.internal.text.TextFiles;
import dev.gnomon.series.Columns;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One AERONET version 3 file, of direct-sun measurements or of inversions. Its times are UTC. */
final class AeronetFile {
    private static final int MOST_LINES_BEFORE_HEADER = 12;
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("dd:MM:uuuu HH:mm:ss", Locale.ROOT);

    private final List<String> header;
    private final int date;
    private final Channels depths;
    private final Channels albedos;
    private final Channels asymmetries;

    /** The columns of one spectral quantity, by rising wavelength. */
    private record Channels(double[] wavelengthsNm, int[] columns) {
        double[] values(String[] cells) {
            return Arrays.stream(columns)
                    .mapToDouble(column -> number(cells, column))
                    .toArray();
        }
    }

    private AeronetFile(List<String> header, int date) {
        this.header = header;
        this.date = date;
        depths = channels("AOD_(?:Coincident_Input\\[|Extinction-Total\\[)?(\\d{3,4})nm]?");
        albedos = channels("Single_Scattering_Albedo\\[(\\d{3,4})nm]");
        asymmetries = channels("Asymmetry_Factor-Total\\[(\\d{3,4})nm]");
    }

    /** Adds the file's samples to those by epoch millisecond, and returns how many lines could not be read. */
    static int read(Path file, NavigableMap<Long, Map<String, Double>> samples) {
        try (BufferedReader lines = Files.newBufferedReader(file, ISO_8859_1)) {
            AeronetFile layout = open(file, lines);
            int unreadable = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                unreadable +=
                        line.isBlank() || line.startsWith("<") || layout.add(line.split(",", -1), samples) ? 0 : 1;
            }
            return unreadable;
        } catch (IOException e) {
            throw TextFiles.failure("read", file.toString(), e);
        }
    }

    private static AeronetFile open(Path file, BufferedReader lines) throws IOException {
        for (int i = 0; i < MOST_LINES_BEFORE_HEADER; i++) {
            String line = lines.readLine();
            List<String> names = line == null
                    ? List.of()
                    : Arrays.stream(line.split(",", -1)).map(String::strip).toList();
            int date = Math.max(names.indexOf("Date(dd:mm:yyyy)"), names.indexOf("Date_(dd:mm:yyyy)"));
            if (date >= 0) {
                AeronetFile layout = new AeronetFile(names, date);
                if (layout.depths.columns.length + layout.albedos.columns.length + layout.asymmetries.columns.length
                        > 0) {
                    return layout;
                }
            }
        }
        throw new InputException(file + " is not an AERONET version 3 file of aerosol optical depth or of inversions;"
                + " give one of all points or daily averages, unzipped, as it was downloaded");
    }

    private Channels channels(String pattern) {
        Pattern name = Pattern.compile(pattern);
        NavigableMap<Double, Integer> found = new TreeMap<>();
        for (int column = 0; column < header.size(); column++) {
            Matcher matcher = name.matcher(header.get(column));
            if (matcher.matches()) {
                found.putIfAbsent(Double.valueOf(matcher.group(1)), column);
            }
        }
        return new Channels(
                found.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                found.values().stream().mapToInt(Integer::intValue).toArray());
    }

    private boolean add(String[] cells, NavigableMap<Long, Map<String, Double>> samples) {
        if (cells.length < Math.max(header.size() - 1, date + 2)) {
            return false;
        }
        long epochMillis;
        try {
            epochMillis = LocalDateTime.parse(cells[date] + " " + cells[date + 1], STAMP)
                    .toInstant(ZoneOffset.UTC)
                    .toEpochMilli();
        } catch (DateTimeParseException e) {
            return false;
        }
        Map<String, Double> sample = samples.computeIfAbsent(epochMillis, unused -> new HashMap<>());
        double[] aod = depths.values(cells);
        put(sample, Columns.AOD550, Photometry.aod550(depths.wavelengthsNm, aod), 0, 5);
        put(sample, Columns.ALPHA1, Photometry.alpha1(depths.wavelengthsNm, aod), -1, 4);
        put(sample, Columns.ALPHA2, Photometry.alpha2(depths.wavelengthsNm, aod), -1, 4);
        put(
                sample,
                Columns.SINGLE_SCATTERING_ALBEDO,
                Photometry.broadband(albedos.wavelengthsNm, albedos.values(cells)),
                0,
                1);
        put(
                sample,
                Columns.ASYMMETRY,
                Photometry.broadband(asymmetries.wavelengthsNm, asymmetries.values(cells)),
                0,
                0.95);
        put(sample, Columns.PRECIPITABLE_WATER, number(cells, header.indexOf("Precipitable_Water(cm)")), 0.01, 15);
        put(sample, Columns.OZONE, number(cells, header.indexOf("Ozone(Dobson)")) / 1000, 0.05, 1);
        return true;
    }

    private static void put(Map<String, Double> sample, String name, double value, double least, double greatest) {
        if (value >= least && value <= greatest) {
            sample.putIfAbsent(name, value);
        }
    }

    /** The files mark a missing value with −999. */
    private static double number(String[] cells, int column) {
        double value = column < 0 || column >= cells.length ? Double.NaN : Numbers.parse(cells[column]);
        return Double.isFinite(value) && value > -900 ? value : Double.NaN;
    }
}
