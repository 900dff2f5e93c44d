package dev.gnomon.cli.internal.compare;

import dev.gnomon.instruments.Circumsolar;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Component;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin with the flags that say which column plays which part. */
@SuppressWarnings("NullAway.Init") // picocli sets the required options.
final class ColumnOptions {
    private static final Pattern DIRECT = word("dni|direct|beam");
    private static final Pattern DIFFUSE = word("dhi|dif|diffuse");
    private static final Pattern GLOBAL = word("ghi|global");

    @Option(
            names = "--test",
            paramLabel = "COLUMN",
            required = true,
            order = 1,
            description = "An instrument, by its standard name or the file's own; INPUT:COLUMN picks one input."
                    + " Repeat it to rank several.")
    private List<String> tests;

    @Option(names = "--reference", paramLabel = "COLUMN", required = true, order = 2, description = "Named likewise.")
    private String reference;

    @Option(
            names = "--component",
            paramLabel = "PART",
            order = 3,
            description = "What they measure: ghi, dni or dhi. Default: as their names suggest.")
    private @Nullable Component component;

    @Option(
            names = "--influence",
            paramLabel = "COLUMN",
            order = 21,
            description = "Study this column's influence as well. It may be repeated.")
    private List<String> influences = new ArrayList<>();

    @Option(
            names = "--ghi",
            paramLabel = "COLUMN",
            order = 22,
            description = "The GHI from which DIRINT makes the baseline. Default: ghi_ref, else ghi.")
    private @Nullable String ghi;

    @Option(
            names = "--dni",
            paramLabel = "COLUMN",
            order = 23,
            description = "The DNI that gives the turbidity and the clear-sky index. Default: dni_ref.")
    private @Nullable String dni;

    @Option(
            names = "--circumsolar",
            paramLabel = "COLUMN",
            order = 24,
            description = "The circumsolar irradiance, normal to the beam. Default: circumsolar.")
    private @Nullable String circumsolar;

    List<String> tests() {
        return tests.stream().distinct().toList();
    }

    String reference() {
        return reference;
    }

    List<String> influences() {
        return influences;
    }

    /** Returns the component that was given, or else the one that the reference's name or a test's suggests. */
    @Nullable
    Component component() {
        return component != null
                ? component
                : Stream.concat(Stream.of(reference), tests.stream())
                        .map(ColumnOptions::suggestedBy)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }

    boolean hasBaseline() {
        return component() == Component.DNI || component() == Component.DHI;
    }

    /** Returns the columns that may give the baseline, the preferred first. */
    List<String> ghiChoices() {
        return ghi != null ? List.of(ghi) : hasBaseline() ? List.of(Columns.GHI_REF, Columns.GHI) : List.of();
    }

    /** Returns the columns that the influence study looks for, from the names that it knows them by. */
    Map<String, String> context() {
        Map<String, String> context = new LinkedHashMap<>();
        context.put(Columns.DNI_REF, Objects.requireNonNullElse(dni, Columns.DNI_REF));
        context.put(Columns.DHI_REF, Columns.DHI_REF);
        context.put(Circumsolar.COLUMN, Objects.requireNonNullElse(circumsolar, Circumsolar.COLUMN));
        return context;
    }

    /** Returns every column that the user named. */
    List<String> named() {
        return Stream.of(Stream.of(reference), tests.stream(), influences.stream(), Stream.of(ghi, dni, circumsolar))
                .flatMap(names -> names)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static @Nullable Component suggestedBy(String column) {
        String name = column.substring(column.lastIndexOf(':') + 1);
        if (DIFFUSE.matcher(name).find()) {
            return Component.DHI;
        }
        return DIRECT.matcher(name).find()
                ? Component.DNI
                : GLOBAL.matcher(name).find() ? Component.GHI : null;
    }

    private static Pattern word(String choices) {
        return Pattern.compile("(?<![A-Za-z])(?i:" + choices + ")(?![a-z])");
    }
}
