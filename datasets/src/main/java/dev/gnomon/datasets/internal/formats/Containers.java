package dev.gnomon.datasets.internal.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.binary.ParquetText;
import dev.gnomon.datasets.internal.binary.WorkbookText;
import dev.gnomon.datasets.internal.read.Content;
import dev.gnomon.datasets.internal.read.Formats;
import dev.gnomon.datasets.internal.text.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Opens the files that hold other files or tables: zip archives, workbooks and Parquet. */
final class Containers {
    private static final int MOST_ENTRIES = 50_000;
    private static final int MOST_DEPTH = 3;
    private static final String WITHIN = " > ";

    /** What a container holds, and the name of its format if it is more than packing. */
    record Parts(List<Content> contents, @Nullable String format) {}

    private Containers() {}

    static Parts ofParquet(Content content) throws IOException {
        Path file = content.asFile();
        long size = Files.size(file);
        Content text = content.part(content.name(), content.mostBytes(), progress -> {
            progress.accept(size);
            return ParquetText.open(file, content.name());
        });
        return new Parts(List.of(text), "Parquet");
    }

    static Parts ofZip(Content content) throws IOException {
        String inner = content.name().substring(content.source().name().length());
        if (inner.split(WITHIN, -1).length > MOST_DEPTH) {
            throw new InputException(content.name() + " is packed more than " + MOST_DEPTH + " deep; unpack it first");
        }
        Path file = content.asFile();
        try (ZipFile zip = open(file)) {
            if (zip.size() > MOST_ENTRIES) {
                throw new InputException(
                        content.name() + " holds more than the limit of " + MOST_ENTRIES + " files; unpack it first");
            }
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            double packed = 1;
            double unpacked = 0;
            for (ZipEntry entry : entries) {
                packed += (double) entry.getCompressedSize();
                unpacked += (double) entry.getSize();
            }
            if (unpacked > content.mostBytes()) {
                throw Limits.unpacksTooFar(content.name());
            }
            return zip.getEntry("xl/workbook.xml") != null
                    ? sheets(content, file)
                    : members(content, file, entries, content.mostBytes() / packed);
        } catch (IllegalArgumentException e) {
            throw e instanceof InputException
                    ? e
                    : new InputException(content.name() + " is a damaged zip file; fetch it again", e);
        }
    }

    private static Parts sheets(Content content, Path file) {
        List<String> names = WorkbookText.sheetNames(file, content.name());
        List<Content> sheets = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            int index = i;
            String name = content.name() + (names.size() == 1 ? "" : WITHIN + names.get(i));
            sheets.add(content.part(name, content.mostBytes(), progress -> WorkbookText.open(file, index, name)));
        }
        return new Parts(sheets, "xlsx");
    }

    /** The members share the archive's limit, each by its stored size. */
    private static Parts members(Content content, Path file, List<? extends ZipEntry> entries, double mostRatio) {
        List<Content> members = new ArrayList<>();
        for (ZipEntry entry : entries) {
            if (!entry.isDirectory() && Formats.mayHoldData(entry.getName())) {
                long most = Math.max(entry.getSize(), (long) (mostRatio * (double) entry.getCompressedSize()));
                members.add(content.part(
                        content.name() + WITHIN + entry.getName(), most, progress -> member(file, entry, progress)));
            }
        }
        members.sort(Comparator.comparing(Content::name));
        return new Parts(members, null);
    }

    /** Java's zip reader checks no sums, and a damaged digit is still a digit. */
    private static InputStream member(Path file, ZipEntry entry, LongConsumer progress) throws IOException {
        ZipFile zip = open(file);
        progress.accept(entry.getCompressedSize());
        InputStream in = zip.getInputStream(entry);
        if (in == null) {
            zip.close();
            throw new ZipException("it is damaged; fetch it again");
        }
        return new CheckedInputStream(in, new CRC32()) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("its checksum is wrong; fetch it again");
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    /** Names that are not marked as UTF-8 are in some code page, and Latin-1 refuses none of them. */
    private static ZipFile open(Path file) throws IOException {
        return new ZipFile(file.toFile(), ISO_8859_1);
    }
}
