package dev.gnomon.datasets.internal.formats;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.read.Content;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.text.DecimalMark;
import dev.gnomon.datasets.internal.text.Line;
import dev.gnomon.datasets.internal.time.Stamps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the tables in files, by their content. */
final class Recogniser {
    /** The most particular come first. */
    private static final List<Format> FORMATS =
            List.of(new BsrnFormat(), new NoaaFormat(), new SrmlFormat(), new DelimitedFormat());

    private static final byte[] ZIP = {'P', 'K', 3, 4};

    /** The magic number, and the first byte of a page's header, which tells it from a column named PAR1. */
    private static final byte[] PARQUET = {'P', 'A', 'R', '1', 0x15};

    private final Station.Layout stated;

    /** The last table, if the next is likely to be just like it. */
    private @Nullable Sheet model;

    Recogniser(Station.Layout stated) {
        this.stated = stated;
    }

    /** Returns a file's tables, and adds the names of its parts that hold none to {@code passedOver}. */
    List<Sheet> sheets(Content content, List<String> passedOver) throws IOException {
        Head head = Head.of(content.text(), Head.USUAL_BYTES);
        boolean zip = head.startsWith(ZIP);
        if (!zip && !head.startsWith(PARQUET)) {
            Sheet sheet = head.isBinary() ? refuseBinary(head) : text(head);
            return sheet == null ? List.of() : List.of(sheet);
        }
        Containers.Parts parts = zip ? Containers.ofZip(content) : Containers.ofParquet(content);
        List<Sheet> sheets = new ArrayList<>();
        for (Content part : parts.contents()) {
            String format = parts.format();
            Sheet table = format == null ? null : text(Head.of(part, Head.USUAL_BYTES));
            List<Sheet> found =
                    format == null ? sheets(part, passedOver) : table == null ? List.of() : List.of(table.in(format));
            if (found.isEmpty()) {
                passedOver.add(part.name());
            }
            sheets.addAll(found);
        }
        return sheets;
    }

    private static @Nullable Sheet refuseBinary(Head head) throws IOException {
        if (!head.content().source().named()) {
            return null;
        }
        Head.of(head.content(), Head.MOST_BYTES).lines();
        throw new InputException(
                head.content().name() + " is not text, xlsx or Parquet, nor gzip or zip around them; save it as CSV");
    }

    private @Nullable Sheet text(Head start) throws IOException {
        Sheet sheet = likeModel(start);
        Head head = start;
        for (int length = Head.USUAL_BYTES; sheet == null; ) {
            boolean last = head.isFinal() || length == Head.MOST_BYTES;
            sheet = recognise(head);
            // A wide table or a long preamble needs a longer look, and so does a decimal mark that is still open.
            if (last || (sheet != null && isSure(sheet, head))) {
                boolean plain = sheet != null
                        && sheet.layout().delimiter() == ','
                        && sheet.layout().mark() != DecimalMark.COMMA;
                model = plain ? sheet : null;
                break;
            }
            sheet = null;
            length = Math.min(16 * length, Head.MOST_BYTES);
            head = Head.of(start.content(), length);
        }
        return sheet;
    }

    private @Nullable Sheet recognise(Head head) throws IOException {
        for (Format format : FORMATS) {
            Sheet sheet = format.recognise(head, stated);
            if (sheet != null) {
                return sheet;
            }
        }
        return null;
    }

    private static boolean isSure(Sheet sheet, Head head) {
        Layout layout = sheet.layout();
        int rows = head.lines().size() - sheet.topLines();
        return rows >= TopRows.SAMPLE_ROWS && (layout.delimiter() == ',' || layout.mark() != DecimalMark.EITHER);
    }

    /** An archive is mostly many files with one header, which then need not be studied again. */
    private @Nullable Sheet likeModel(Head head) {
        if (model == null || !head.startsWith(model.top())) {
            return null;
        }
        Layout layout = model.layout();
        String row = head.line(model.topLines());
        Line line = Line.of(row, layout.delimiter());
        boolean alike =
                line.fields() == Line.of(model.firstRow(), layout.delimiter()).fields()
                        && Stamps.probe(layout.time(), null).read(line) != Stamps.NONE
                        && (layout.array() == 0 || line.number(0) == layout.array());
        return alike ? new Sheet(head.content(), model.top(), row, layout, model.origin()) : null;
    }
}
