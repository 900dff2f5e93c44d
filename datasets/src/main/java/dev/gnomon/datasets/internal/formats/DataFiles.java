package dev.gnomon.datasets.internal.formats;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.columns.Heading;
import dev.gnomon.datasets.internal.formats.Origin.Trait;
import dev.gnomon.datasets.internal.read.Content;
import dev.gnomon.datasets.internal.read.DataFile;
import dev.gnomon.datasets.internal.read.ReadLog;
import dev.gnomon.datasets.internal.read.Request;
import dev.gnomon.datasets.internal.read.Source;
import dev.gnomon.datasets.internal.text.Cells;
import dev.gnomon.datasets.internal.text.Spelling;
import dev.gnomon.datasets.internal.text.TextFiles;
import dev.gnomon.series.Columns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the tables that can serve a request, and says why any other file cannot. */
public final class DataFiles {
    private static final String NO_TABLE = "has no header with a time column, or no line with a readable stamp";

    private final Request request;
    private final ReadLog log;

    private DataFiles(Request request, ReadLog log) {
        this.request = request;
        this.log = log;
    }

    /** Looks at the start of each source. */
    public static List<DataFile> find(List<Source> sources, Request request, ReadLog log) {
        DataFiles finder = new DataFiles(request, log);
        List<Family> families = finder.families(sources);
        finder.checkColumns(families);
        List<DataFile> files = new ArrayList<>();
        for (Family family : families) {
            if (finder.serves(family, families)) {
                files.addAll(family.files());
            }
        }
        return files;
    }

    private List<Family> families(List<Source> sources) {
        Recogniser recogniser = new Recogniser(request.station().layout());
        Map<List<Object>, List<Sheet>> alike = new LinkedHashMap<>();
        for (Source source : sources) {
            for (Sheet sheet : sheets(source, recogniser)) {
                boolean named = source.named() && sheet.content().name().equals(source.name());
                if (sheet.origin().is(Trait.RESULT) && (request.raw() || !named)) {
                    skip(
                            sheet.content().name(),
                            named,
                            "is a result of Gnomon's, not raw data",
                            "give the logger's own files");
                } else {
                    Heading heading = sheet.layout().heading();
                    List<Object> key = List.of(
                            heading.names(), heading.units(), sheet.origin().format());
                    alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(sheet);
                }
            }
        }
        List<Family> families = new ArrayList<>();
        for (List<Sheet> sheets : alike.values()) {
            families.add(new Family(sheets, request, log));
        }
        return families;
    }

    private List<Sheet> sheets(Source source, Recogniser recogniser) {
        List<String> passedOver = new ArrayList<>();
        List<Sheet> sheets;
        try {
            sheets = recogniser.sheets(new Content(source), passedOver);
        } catch (IOException e) {
            throw TextFiles.failure("read", source.name(), e);
        }
        if (sheets.isEmpty() && source.sizeBytes() == 0) {
            skip(source.name(), source.named(), "is empty", "copy or export it again");
        } else if (sheets.isEmpty()) {
            skip(
                    source.name(),
                    source.named(),
                    NO_TABLE,
                    "write stamps such as 2021-06-30 12:00 under a header, and if"
                            + " need be name their column as time under [columns] in the station file");
        } else {
            passedOver.forEach(part -> skip(part, false, NO_TABLE, ""));
        }
        return sheets;
    }

    private void skip(String name, boolean named, String reason, String fix) {
        if (named) {
            throw new InputException(name + " " + reason + "; " + fix);
        }
        log.add(ReadLog.Trouble.SKIPPED_FILE, () -> name + " " + reason);
    }

    /** A column may be absent from some files, but one that is needed or named must be in one at least. */
    private void checkColumns(List<Family> families) {
        if (families.isEmpty()) {
            return;
        }
        request.station().layout().columns().forEach((name, stated) -> {
            if (name.equals("time") || request.columns().contains(name)) {
                checkStated(name, stated, families);
            }
        });
        for (String name : request.required()) {
            if (families.stream().noneMatch(family -> family.has(name))) {
                throw new InputException(
                        families.get(0).name() + " has no " + name + " column; " + fix(name, families.get(0)));
            }
        }
    }

    private void checkStated(String name, String stated, List<Family> families) {
        // Gnomon's own files have the standard names, whatever the station file says of the logger's.
        List<Family> foreign = new ArrayList<>(families);
        foreign.removeIf(family -> family.heading().indexOf(stated) >= 0 || isOwn(family, name));
        for (Family family : foreign) {
            String problem =
                    family.name() + " has no column \"" + stated + "\", which the station file gives for " + name;
            if (foreign.size() == families.size()) {
                throw new InputException(problem + "; the nearest is \""
                        + Spelling.nearest(stated, family.heading().names()) + "\"");
            }
            if (family.has(name)) {
                log.warn(problem + "; the column that is recognised as " + name + " is read in its place");
            }
        }
    }

    private static boolean isOwn(Family family, String name) {
        List<String> names = family.heading().names();
        return family.sheets().get(0).origin().is(Trait.RESULT)
                || (names.get(0).equals("time") && names.contains(name));
    }

    private boolean serves(Family family, List<Family> families) {
        List<String> needed = request.required().isEmpty() ? request.columns() : request.required();
        // Whoever asks for a few optional columns is better placed to say that none is there.
        boolean tolerant = request.survey() || (request.required().isEmpty() && !needed.equals(Columns.MEASURED));
        boolean noneServes =
                families.stream().noneMatch(other -> needed.stream().anyMatch(other::has));
        if (needed.stream().anyMatch(family::has) || (tolerant && noneServes)) {
            for (String name : request.required()) {
                if (!family.has(name)) {
                    log.warn(family.name() + " has no " + name + " column, which is missing for its rows; "
                            + fix(name, family));
                }
            }
            return true;
        }
        for (Sheet sheet : family.sheets()) {
            String name = sheet.content().name();
            boolean named = sheet.content().source().named()
                    && name.equals(sheet.content().source().name());
            String reason = request.required().isEmpty()
                    ? "has no column that is recognised"
                    : "has no " + String.join(" or ", needed) + " column";
            skip(name, !tolerant && (named || families.size() == 1), reason, fix(needed.get(0), family));
        }
        return false;
    }

    private static String fix(String name, Family family) {
        List<String> names = family.heading().names().stream()
                .filter(own -> !own.isEmpty())
                .limit(30)
                .toList();
        if (names.isEmpty()) {
            return "it has no header, so name a file with one as header under [file] in the station file, or give"
                    + " positions such as " + (Columns.MEASURED.contains(name) ? name : Columns.GHI)
                    + " = 7 under [columns]";
        }
        String listed = "its columns are " + String.join(", ", names)
                + (names.size() < Cells.filled(family.heading().names()) ? ", ..." : "");
        return Columns.MEASURED.contains(name)
                ? "write " + name + " = \"its name\" under [columns] in the station file (" + listed + ")"
                : listed;
    }
}
