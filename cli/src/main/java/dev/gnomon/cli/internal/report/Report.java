package dev.gnomon.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.gnomon.cli.internal.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One page. Whatever the order of the calls, it opens with the answer, the key figures and the warnings, and ends with
 * the settings and the version. Every string is plain text.
 */
public final class Report {
    private static final int MOST_BYTES = 2_800_000;
    private static final int COARSEST = 256;

    private final String title;
    private final String subject;
    private final StringBuilder answer = new StringBuilder();
    private final StringBuilder figures = new StringBuilder();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<IntFunction<String>> body = new ArrayList<>();
    private final Settings settings = new Settings();

    /** Starts a page, such as "Quality control", about a station or an instrument if it has a name. */
    public Report(String title, @Nullable String subject) {
        this.title = title;
        this.subject = subject == null ? "" : subject;
    }

    /** Adds a sentence or two to the answer. */
    public Report answer(String text) {
        answer.append(Html.element("p class=answer", text));
        return this;
    }

    /** Adds a key figure, with its unit in the value, and a few words under it. */
    public Report figure(String label, String value, String note) {
        figures.append(Html.wrap(
                "div", Html.element("span", label) + Html.element("strong", value) + Html.element("small", note)));
        return this;
    }

    /** Adds a warning. {@link ReportOption#write} adds those that the command printed. */
    public Report warning(String text) {
        warnings.add(text);
        return this;
    }

    /** Starts a section. */
    public Report section(String heading) {
        return markup(Html.element("h2", heading));
    }

    /** Adds a paragraph. */
    public Report text(String paragraph) {
        return markup(Html.element("p", paragraph));
    }

    /** Adds a table. */
    public Report table(ReportTable table) {
        body.add(coarseness -> table.html());
        return this;
    }

    /** Adds one chart at full width, or two or three side by side. */
    public Report charts(Chart... row) {
        return charts(List.of(row), row.length);
    }

    /** Adds any number of charts, with one, two or three in a row. */
    public Report charts(List<Chart> charts, int perRow) {
        body.add(coarseness -> Html.wrap(
                "div class=\"charts across" + Math.min(3, perRow) + "\"",
                charts.stream().map(chart -> html(chart, coarseness)).collect(joining("\n"))));
        return this;
    }

    /** Adds a setting. One that is null is left out. */
    public Report setting(String name, @Nullable Object value) {
        return settings(new Json().with(name, value));
    }

    /** Adds the members of an object as settings. */
    public Report settings(Json members) {
        settings.add(members);
        return this;
    }

    private Report markup(String html) {
        body.add(coarseness -> html);
        return this;
    }

    /** Returns the page, with as much detail in its charts as fits in 3 MB. */
    public String html() {
        for (int coarseness = 1; ; coarseness *= 2) {
            String page = html(coarseness);
            if (coarseness == COARSEST || page.getBytes(UTF_8).length <= MOST_BYTES) {
                return page;
            }
        }
    }

    private String html(int coarseness) {
        String heading =
                Html.element("h1", title) + (subject.isEmpty() ? "" : Html.element("p class=subject", subject));
        String content = String.join(
                "\n",
                Html.wrap("header", heading),
                answer,
                figures.isEmpty() ? "" : Html.wrap("div class=figures", figures),
                warningsHtml(),
                body.stream().map(part -> part.apply(coarseness)).collect(joining("\n")),
                settings.html());
        return Page.around(subject.isEmpty() ? title : title + ": " + subject, content);
    }

    private String warningsHtml() {
        if (warnings.isEmpty()) {
            return "";
        }
        String items = warnings.stream().map(text -> Html.element("li", text)).collect(joining());
        return Html.wrap(
                "aside class=warnings",
                Html.element("strong", warnings.size() == 1 ? "Warning" : "Warnings") + Html.wrap("ul", items));
    }

    private static String html(Chart chart, int coarseness) {
        return Html.wrap(
                "figure data-chart=\"" + Packing.deflated(chart.spec(coarseness)) + "\"",
                Html.element("h3", chart.title) + "<div class=plot></div>" + Html.element("figcaption", chart.caption));
    }
}
