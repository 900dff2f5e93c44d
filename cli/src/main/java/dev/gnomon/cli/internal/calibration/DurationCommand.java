package dev.gnomon.cli.internal.calibration;

import dev.gnomon.calibration.DurationAdvice;
import dev.gnomon.calibration.DurationStudy;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.EngineOptions;
import dev.gnomon.cli.internal.report.ReportOption;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Workers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Studies how long a calibration must run. */
@Command(
        description = "Find how long a calibration must run, by starting month, from a long series with a reference.",
        footer = "%nExample:%n  gnomon duration three-years/ --report duration.html")
public final class DurationCommand implements Runnable {
    @Parameters(
            paramLabel = "INPUT",
            arity = "0..*",
            description = "Data files or folders. With none, the advice of Jessen et al. 2015 is printed.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--days",
            paramLabel = "N",
            split = ",",
            description = "The durations to try. Default: 14,30,60,90,120.")
    private List<Integer> days = new ArrayList<>(DurationStudy.USUAL_DAYS);

    @Option(
            names = "--limit",
            paramLabel = "PERCENT",
            split = ",",
            description = "How far from the long-term result a calibration may lie. Default: 2.5,2.25,2,1.5,1,0.75.")
    private List<Double> limitsPercent = new ArrayList<>(List.of(2.5, 2.25, 2.0, 1.5, 1.0, 0.75));

    @Option(names = "--json", description = "Print JSON, with the box-plot statistics of every channel.")
    private boolean json;

    @Mixin
    private final ReportOption report = new ReportOption();

    @Mixin
    private final CampaignOptions campaign = new CampaignOptions();

    @Mixin
    private final EngineOptions engine = new EngineOptions();

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        days.forEach(duration -> console.fromFlags(() -> Check.range("--days", duration, 1, 3660, "")));
        limitsPercent.forEach(limit -> console.fromFlags(() -> Check.range("--limit", limit, 0.01, 25, "%")));
        DurationFindings findings = new DurationFindings(
                null, days.stream().distinct().sorted().toList(), limitsPercent, DurationAdvice.of(campaign.method()));
        CampaignOptions.Loaded data = null;
        if (inputs.isEmpty()) {
            report.protect();
        } else {
            try (Workers workers = engine.workers(console)) {
                data = campaign.load(inputs, null, report, engine, workers, console);
                findings = study(findings, DurationStudy.of(data.settings(), data.readings(), workers));
            }
        }
        console.out()
                .print(
                        json
                                ? findings.toJson()
                                        .with("warnings", console.warnings())
                                        .toString()
                                : findings.toText());
        DurationReport page = new DurationReport(findings, data);
        report.write(console, page::page);
    }

    private DurationFindings study(DurationFindings advice, DurationStudy study) {
        study.warnings().forEach(console::warn);
        int shortest = advice.durations().get(0);
        if (study.spread(study.channels().get(0), shortest).isEmpty()) {
            console.warn("the series has no run of " + shortest + " days to study, so only the published advice is"
                    + " given; give a longer series, or shorter --days");
            return advice;
        }
        if (study.days() < 365) {
            console.warn("the series has " + study.days() + " days, under a year, so its own mean is a season's and"
                    + " the study understates how far a calibration can lie from the long term");
        }
        return new DurationFindings(study, advice.durations(), advice.limitsPercent(), advice.advice());
    }
}
