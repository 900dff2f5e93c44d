package dev.gnomon.cli.internal.compare;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.cli.internal.report.ReportOption;
import dev.gnomon.comparison.Comparison;
import dev.gnomon.comparison.InfluenceStudy;
import dev.gnomon.comparison.Score;
import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.datasets.internal.text.Spelling;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Component;
import dev.gnomon.series.Records;
import dev.gnomon.series.internal.Period;
import dev.gnomon.sun.Site;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Benchmarks instruments against a reference. */
@Command(
        description = "Score and rank instruments beside a reference, and find what their deviations depend on.",
        footer = "%nExamples:%n  gnomon compare data/ --test spn1 --test rsi --reference dhi_ref --average 10min%n"
                + "  gnomon compare corrected.csv reference.csv --test dni --reference dni_ref --influences")
@SuppressWarnings("NullAway.Init") // picocli sets the required arguments.
public final class CompareCommand implements Runnable {
    /** A bootstrap over fewer days gives intervals that are clearly too narrow. */
    private static final int ENOUGH_DAYS = 10;

    @Parameters(
            paramLabel = "INPUT",
            arity = "1..*",
            description = "Data files, folders, or results of Gnomon's. Columns may be in different ones.")
    private List<Path> inputs;

    @Mixin
    private final ColumnOptions columns = new ColumnOptions();

    @Option(names = "--sites", order = 4, description = "Each INPUT is a site of its own, with its own station file.")
    private boolean sites;

    @Mixin
    private final MethodOptions method = new MethodOptions();

    @Option(names = "--influences", order = 20, description = "Rank what the deviations depend on.")
    private boolean influences;

    @Option(names = "--json", order = 30, description = "Print the figures as JSON.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Mixin
    private final StationOptions stationOptions = new StationOptions();

    @Mixin
    private final Console console = new Console();

    private final List<Entry> entries = new ArrayList<>();
    private final Set<Site> places = new LinkedHashSet<>();
    private final Map<String, String> basisBySite = new LinkedHashMap<>();

    @Override
    public void run() {
        method.check(console);
        if (columns.tests().contains(columns.reference())) {
            throw console.badUsage(columns.reference()
                    + " is both tested and the reference; if two inputs have it, write INPUT:COLUMN for one");
        }
        influences |= !columns.influences().isEmpty();
        Map<List<Path>, SiteFiles> files = new LinkedHashMap<>();
        for (List<Path> site : sites ? inputs.stream().map(List::of).toList() : List.of(inputs)) {
            files.put(site, new SiteFiles(site, wantedColumns(), stationOptions, console));
        }
        files.values().forEach(site -> site.protectFrom(report));
        for (String column : columns.named()) {
            if (files.values().stream().noneMatch(site -> site.has(column))) {
                throw noSuchColumn(column, files.values());
            }
        }
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            files.forEach((paths, site) -> compareAt(paths.get(0), site, workers));
        }
        warnOfWeakScores();
        Ranking ranking = new Ranking(entries, columns.reference(), columns.component(), basisBySite);
        console.out()
                .print(json ? ranking.toJson(settings(), influences, console.warnings()) : ranking.toText(influences));
        report.write(console, () -> ComparisonReport.of(ranking).settings(settings()));
    }

    private static InputException noSuchColumn(String column, Collection<SiteFiles> files) {
        List<String> names =
                files.stream().flatMap(SiteFiles::ownNames).distinct().toList();
        String nearest = Spelling.nearest(column, names);
        return new InputException("no input has a column \"" + column + "\""
                + (nearest.isEmpty() ? "" : " (the nearest is \"" + nearest + "\")")
                + "; give a standard name or the file's own, both of which 'gnomon inspect' lists");
    }

    private Set<String> wantedColumns() {
        Set<String> wanted = new LinkedHashSet<>(columns.named());
        wanted.addAll(columns.ghiChoices());
        if (influences || report.wanted()) {
            wanted.addAll(columns.context().values());
        }
        return wanted;
    }

    private void compareAt(Path input, SiteFiles files, Workers workers) {
        Station.Place place = files.place();
        String given = Objects.requireNonNullElse(place.name(), String.valueOf(input.getFileName()));
        String name = basisBySite.containsKey(given) ? given + " (" + input + ")" : given;
        Site site = place.site();
        if (site != null && !places.add(site)) {
            console.warn(name + " has the coordinates of an earlier site; give each input a station file of its own,"
                    + " and leave out --station and --latitude");
        }
        try {
            compareAt(name, site, files, workers);
        } catch (InputException e) {
            throw sites ? new InputException(name + ": " + e.getMessage(), e) : e;
        }
    }

    private void compareAt(String name, @Nullable Site site, SiteFiles files, Workers workers) {
        List<String> tests = columns.tests().stream().filter(files::has).toList();
        if (tests.isEmpty() || !files.has(columns.reference())) {
            throw new InputException("it lacks the reference or every tested column; name them under [columns] in its"
                    + " station file, or leave it out");
        }
        List<String> compared =
                Stream.concat(Stream.of(columns.reference()), tests.stream()).toList();
        compared.stream()
                .filter(files::prefersResult)
                .forEach(column -> console.say("note: " + column + " is read from Gnomon's result, not the raw data"));
        SiteSeries series = SiteSeries.read(
                files, compared, wantedColumns().stream().filter(files::has).toList(), workers, console);
        Comparison comparison = comparison(series, site, tests);
        basisBySite.put(name, basis(series, site));
        for (String test : tests) {
            Score score = comparison.score(test);
            InfluenceStudy study = study(comparison, test, files);
            entries.add(new Entry(name, score, null, study, report.wanted() ? comparison.pairs(test) : null));
        }
        if (columns.hasBaseline()) {
            String ghi =
                    columns.ghiChoices().stream().filter(files::has).findFirst().orElse(null);
            addBaseline(name, site == null ? null : ghi, comparison, tests);
        }
    }

    private Comparison comparison(SiteSeries series, @Nullable Site site, List<String> tests) {
        Records records = series.records();
        for (var role : columns.context().entrySet()) {
            boolean free = !columns.named().contains(role.getKey());
            records = free && records.has(role.getValue())
                    ? records.with(role.getKey(), records.column(role.getValue()))
                    : records;
        }
        Period period = stationOptions.period(series.zone());
        Comparison.Builder settings = Comparison.against(columns.reference(), records, series.timing())
                .zone(series.zone())
                .period(Instant.ofEpochMilli(period.fromEpochMillis()), Instant.ofEpochMilli(period.toEpochMillis()))
                .together(method.wantsCommonRecords() ? tests : List.of());
        method.applyTo(settings, series.zone());
        Component component = columns.component();
        if (component != null) {
            settings.component(component);
        }
        if (site != null) {
            settings.site(site);
        } else if (method.setsElevation()) {
            console.warn(
                    "no site is known, so --min-elevation does nothing; give --station, or --latitude and --longitude");
        } else {
            console.say("note: no site is known, so every row counts, the night's too");
        }
        return settings.build();
    }

    /** A study that only the report wants may fail without failing the scores. */
    private @Nullable InfluenceStudy study(Comparison comparison, String test, SiteFiles files) {
        if (!influences && !report.wanted()) {
            return null;
        }
        try {
            return comparison.influences(
                    test, columns.influences().stream().filter(files::has).toList());
        } catch (InputException e) {
            if (influences) {
                throw e;
            }
            console.warn(test + " has no influence study: " + e.getMessage());
            return null;
        }
    }

    private void addBaseline(String siteName, @Nullable String ghi, Comparison comparison, List<String> tests) {
        if (ghi == null) {
            console.say("note: there is no DIRINT baseline for " + siteName + "; it needs the site, and a GHI column"
                    + " named ghi_ref or ghi or given by --ghi");
            return;
        }
        try {
            entries.add(new Entry(siteName, comparison.baseline(ghi, tests), ghi, null, null));
        } catch (InputException e) {
            console.warn("there is no baseline for " + siteName + ": " + e.getMessage());
        }
    }

    private String basis(SiteSeries series, @Nullable Site site) {
        String step = method.average() == null
                ? TimeWords.of(series.timing().step()) + " records"
                : method.average() + " means";
        return step
                + (site == null
                        ? ", day and night"
                        : ", sun at " + Check.plain(method.minElevationDeg()) + "° or more");
    }

    private void warnOfWeakScores() {
        if (entries.stream().anyMatch(entry -> entry.score().isInSample())) {
            console.warn("no record lies outside the calibration period, so it is scored itself, which hides the bias");
        }
        int days =
                entries.stream().mapToInt(entry -> entry.score().days()).min().orElseThrow();
        if (days < ENOUGH_DAYS && method.wantsIntervals()) {
            console.warn(
                    days < 2
                            ? "a single day gives no confidence intervals"
                            : "confidence intervals from only " + days + " days are likely too narrow");
        }
    }

    private Json settings() {
        Component component = columns.component();
        return method.toJson()
                .with("min_elevation", method.minElevationDeg())
                .with("from", stationOptions.from())
                .with("to", stationOptions.to())
                .with("reference", columns.reference())
                .with("component", component == null ? null : Names.of(component))
                .with("inputs", inputs.stream().map(Path::toString).toList());
    }
}
