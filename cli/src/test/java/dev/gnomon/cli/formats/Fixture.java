package dev.gnomon.cli.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gnomon.cli.Run;
import dev.gnomon.sun.Site;
import dev.gnomon.sun.Sun;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Three made-up days in Spain, ten minutes apart, as a table that can be respelled and saved in any way. */
record Fixture(List<String> header, List<List<String>> rows) {
    static final Site SITE = new Site(37.1, -2.4, 500);
    static final Fixture CLEAN = of(SITE, "2021-06-11T00:10+01:00", 600, 3 * 144);

    static Fixture of(Site site, String start, int stepSeconds, int count) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            OffsetDateTime time = OffsetDateTime.parse(start).plusSeconds((long) i * stepSeconds);
            Instant middle = time.toInstant().minusMillis(stepSeconds * 500L);
            double height = Math.max(
                    0, Math.cos(Math.toRadians(Sun.position(middle, site).zenithDeg())));
            rows.add(List.of(
                    DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time),
                    tenths(1050 * height),
                    tenths(110 * Math.sqrt(height)),
                    tenths(15 + 15 * height + i % 7 * 0.1),
                    tenths(70 - 40 * height),
                    tenths(1001 + i % 50 * 0.1)));
        }
        return new Fixture(List.of("time", "ghi", "dhi", "temp_air", "relative_humidity", "pressure"), rows);
    }

    private static String tenths(double value) {
        return plain(BigDecimal.valueOf(Math.round(value * 10), 1));
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    Fixture named(String... names) {
        return new Fixture(List.of(names), rows);
    }

    Fixture part(int from, int to) {
        return new Fixture(header, rows.subList(from, to));
    }

    Fixture column(int field, UnaryOperator<String> change) {
        return eachRow(row -> {
            List<String> changed = new ArrayList<>(row);
            changed.set(field, change.apply(row.get(field)));
            return changed;
        });
    }

    Fixture scaled(int field, String factor, String offset) {
        return column(
                field,
                cell -> plain(
                        new BigDecimal(cell).multiply(new BigDecimal(factor)).add(new BigDecimal(offset))));
    }

    Fixture eachRow(UnaryOperator<List<String>> change) {
        return new Fixture(header, rows.stream().map(change).toList());
    }

    /** Returns the columns at some positions. */
    Fixture select(Integer... fields) {
        UnaryOperator<List<String>> pick =
                row -> List.of(fields).stream().map(row::get).toList();
        return new Fixture(pick.apply(header), eachRow(pick).rows);
    }

    /** Respells the stamps; commas in the name and in the stamp make several columns of them. */
    Fixture stamps(String name, Function<OffsetDateTime, Object> spelling) {
        List<String> names = new ArrayList<>(header);
        names.set(0, name);
        return new Fixture(
                names,
                column(0, cell -> spelling.apply(OffsetDateTime.parse(cell)).toString()).rows);
    }

    Fixture stamps(String name, String pattern) {
        return stamps(name, DateTimeFormatter.ofPattern(pattern, Locale.US)::format);
    }

    String body(String delimiter) {
        return rows.stream().map(row -> String.join(delimiter, row) + "\n").collect(Collectors.joining());
    }

    String text(String delimiter) {
        return String.join(delimiter, header) + "\n" + body(delimiter);
    }

    String csv() {
        return text(",");
    }

    /** Returns a workbook whose stamps are dates, in the 1900 or the 1904 system. */
    byte[] workbook(boolean from1904) {
        StringBuilder sheet = new StringBuilder("<worksheet><sheetData><row r=\"2\">");
        for (int field = 0; field < header.size(); field++) {
            sheet.append(
                    "<c r=\"%c2\" t=\"inlineStr\"><is><t>%s</t></is></c>".formatted('A' + field, header.get(field)));
        }
        for (int row = 0; row < rows.size(); row++) {
            double days = serial(OffsetDateTime.parse(rows.get(row).get(0))) - (from1904 ? 1462 : 0);
            sheet.append(
                    "</row><row r=\"" + (row + 3) + "\"><c r=\"A" + (row + 3) + "\" s=\"1\"><v>" + days + "</v></c>");
            for (int field = 1; field < header.size(); field++) {
                sheet.append("<c r=\"" + (char) ('A' + field) + (row + 3) + "\"><v>"
                        + rows.get(row).get(field) + "</v></c>");
            }
        }
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        Map<String, byte[]> parts = new TreeMap<>();
        Map.of(
                        "[Content_Types].xml",
                        "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + type + "sheet.main+xml\"/>"
                                + "<Override PartName=\"/xl/styles.xml\" ContentType=\"" + type
                                + "styles+xml\"/></Types>",
                        "xl/workbook.xml",
                        "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">"
                                + "<workbookPr date1904=\"" + (from1904 ? 1 : 0) + "\"/>"
                                + "<sheets><sheet name=\"Data\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>",
                        "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id=\"rId1\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
                        "xl/styles.xml",
                        "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"22\"/></cellXfs></styleSheet>",
                        "xl/worksheets/sheet1.xml",
                        sheet + "</row></sheetData></worksheet>")
                .forEach((name, xml) -> parts.put(name, xml.getBytes(UTF_8)));
        return zip(parts);
    }

    static double serial(OffsetDateTime time) {
        return (time.toEpochSecond() + time.getOffset().getTotalSeconds()) / 86_400.0 + 25_569;
    }

    static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> members) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                entry.setTime(1_600_000_000_000L);
                out.putNextEntry(entry);
                out.write(member.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** A run of {@code convert}, and the table that it wrote, if any. */
    record Converted(Run run, String table) {}

    /** Saves files, each a text or bytes, in a new folder with a station file, and converts the folder. */
    static Converted convert(Path scratch, String stationFile, List<?> files) {
        try {
            Path folder = Files.createTempDirectory(scratch, "data");
            Files.writeString(folder.resolve("station.toml"), stationFile);
            for (int i = 0; i < files.size(); i++) {
                Object file = files.get(i);
                Files.write(
                        folder.resolve(i + ".dat"),
                        file instanceof byte[] bytes ? bytes : file.toString().getBytes(UTF_8));
            }
            Path output = scratch.resolve(folder.getFileName() + ".csv");
            Run run = Run.of("convert", files.size() == 1 ? folder.resolve("0.dat") : folder, "--output", output);
            return new Converted(run, Files.exists(output) ? Files.readString(output) : "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
