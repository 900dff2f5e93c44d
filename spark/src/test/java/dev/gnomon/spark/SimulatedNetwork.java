package dev.gnomon.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.cli.CommandLineRuns;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/** Three simulated stations from 20 November 2020 on, each awkward in ways that a careless split would get wrong. */
final class SimulatedNetwork {
    /** Minutes in overlapping files, with conflicts, bad rows, a response file and two calibrations. Its name looks like a number. */
    static final String MESSY = "007";
    /** Nearly always overcast, so months matter; a day off solar time; newest first; its first step is unusual. */
    static final String ISLAND = "Date Line #1";
    /** Half minutes, which are averaged, labelled at the start, with a column renamed in the station file. */
    static final String FAST = "fast";

    static final List<String> NAMES = List.of(MESSY, ISLAND, FAST);

    final Path folders;
    final CommandLineResults expected;

    private final Path scratch;
    private final int days;
    private final Map<String, List<String>> lines = new LinkedHashMap<>();
    private String header = "";

    SimulatedNetwork(Path scratch, int days) throws IOException {
        this.scratch = scratch;
        this.days = days;
        folders = scratch.resolve("raw");
        writeMessy();
        writeIsland();
        writeFast();
        expected = new CommandLineResults(scratch);
        Path messy = folders.resolve(MESSY);
        expected.correct(
                MESSY,
                messy,
                "--diagnostics",
                "--calibration=" + messy.resolve("old-calibration.toml"),
                "--calibration=" + messy.resolve("calibrations/new.toml"));
        expected.correct(ISLAND, folders.resolve(ISLAND), "--diagnostics");
        expected.correct(FAST, folders.resolve(FAST), "--diagnostics");
    }

    /** Writes all stations' rows as one CSV table, in turns. */
    Path csvTable() throws IOException {
        List<String> table = new ArrayList<>(List.of("station," + header));
        int most = lines.values().stream().mapToInt(List::size).max().orElseThrow();
        for (int row = 0; row < most; row++) {
            for (String name : NAMES) {
                if (row < lines.get(name).size()) {
                    table.add(name + "," + lines.get(name).get(row));
                }
            }
        }
        return Files.write(scratch.resolve("table.csv"), table);
    }

    private void writeMessy() throws IOException {
        Path folder = station(MESSY, "latitude = 37.091\nlongitude = -2.358", "zone = \"Europe/Madrid\"");
        List<String> rows = simulate(folder, "1min", 0.4);
        Files.createDirectory(folder.resolve("curves"));
        Files.writeString(folder.resolve("curves/own.csv"), "nm,response\n350,0\n500,0.4\n950,1\n1150,0\n");
        append(folder, "[sensor]\nresponse = \"curves/own.csv\"\n");
        Files.writeString(folder.resolve("old-calibration.toml"), calibration("valid_to = 2020-12-29", 1.04));
        Files.createDirectory(folder.resolve("calibrations"));
        Files.writeString(folder.resolve("calibrations/new.toml"), calibration("valid_from = 2021-01-03", 0.97));
        int newYearsNoon = 42 * 1440 + 720;
        rows.set(newYearsNoon, withCell(rows.get(newYearsNoon), 1, "broken"));
        rows.set(newYearsNoon + 1, withCell(rows.get(newYearsNoon + 1), 2, "-9999"));
        rows.set(newYearsNoon - 1440, withCell(rows.get(newYearsNoon - 1440), 1, "mended by the next file"));
        rows.add(5000, "a line with no stamp");
        List<String> first = rows.subList(0, newYearsNoon + 100);
        List<String> second = new ArrayList<>(rows.subList(newYearsNoon - 1500, rows.size()));
        second.replaceAll(row -> row.replace("mended by the next file", "400"));
        second.set(100, withCell(second.get(100), 1, "123.45"));
        write(folder.resolve("z-first.csv"), first);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("a-second.csv.gz")))) {
            out.write((header + "\n" + String.join("\n", second)).getBytes(UTF_8));
        }
        lines.put(MESSY, new ArrayList<>(first));
        lines.get(MESSY).addAll(second);
    }

    private void writeIsland() throws IOException {
        Path folder = station(ISLAND, "latitude = 1.9\nlongitude = -157.4", "zone = \"+14:00\"");
        List<String> all = simulate(folder, "5min", 1);
        List<String> clear = simulate(folder, "5min", 0);
        // One clear day a month, which every record of that solar month then depends on.
        for (int row = 0; row < all.size(); row++) {
            if (row / 288 % 31 == 13) {
                all.set(row, clear.get(row));
            }
        }
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < all.size(); row++) {
            if (row > 50 * 288 || row % 2 == 0) {
                rows.add(all.get(row));
            }
        }
        Collections.reverse(rows);
        write(folder.resolve("all.csv"), rows);
        lines.put(ISLAND, rows);
    }

    private void writeFast() throws IOException {
        Path folder = station(FAST, "latitude = -33.9\nlongitude = 151.2", "zone = \"UTC\"\nlabel = \"start\"");
        List<String> all = simulate(folder, "30s", 0.5);
        List<String> rows = all.subList(30 * 2880, 55 * 2880);
        append(folder, "[columns]\ndhi = \"dhi_ref\"\n");
        write(Files.createDirectory(folder.resolve("logger")).resolve("all.dat"), rows);
        lines.put(FAST, rows);
    }

    private Path station(String name, String site, String time) throws IOException {
        Path folder = Files.createDirectories(folders.resolve(name));
        Files.writeString(
                folder.resolve("station.toml"), "[site]\naltitude = 20\n" + site + "\n[time]\n" + time + "\n");
        return folder;
    }

    private List<String> simulate(Path folder, String step, double cloudiness) throws IOException {
        Path file = scratch.resolve("simulated.csv");
        CommandLineRuns.gnomon(List.of(
                "simulate",
                "--station=" + folder.resolve("station.toml"),
                "--from=2020-11-20",
                "--days=" + (step.equals("30s") ? 55 : days),
                "--step=" + step,
                "--cloudiness=" + cloudiness,
                "--output=" + file));
        List<String> rows = new ArrayList<>(Files.readAllLines(file));
        header = rows.remove(0);
        return rows;
    }

    private static String calibration(String validity, double factor) {
        return "method = \"physical\"\n" + validity + "\n[factors]\nghi = " + factor + "\ndhi = 1.01\n";
    }

    private static void append(Path folder, String section) throws IOException {
        Path file = folder.resolve("station.toml");
        Files.writeString(file, Files.readString(file) + section);
    }

    private void write(Path file, List<String> rows) throws IOException {
        Files.writeString(file, header + "\n" + String.join("\n", rows) + "\n");
    }

    private static String withCell(String row, int field, String value) {
        String[] cells = row.split(",", -1);
        cells[field] = value;
        return String.join(",", cells);
    }
}
