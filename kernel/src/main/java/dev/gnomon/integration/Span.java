package dev.gnomon.integration;

import dev.gnomon.internal.Check;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A range of wavelengths. */
record Span(double fromNm, double toNm) {
    static final Span BROADBAND = new Span(280, 4000);
    static final Span VISIBLE = new Span(390, 700);

    /** Less than 0.01 W/m² reaches the ground below this, so a grid that starts here lacks nothing. */
    private static final double OZONE_EDGE_NM = 300;

    /** A step is a hole, not coarse sampling, if it is over this wide and ten times the steps beside it. */
    private static final double LEAST_HOLE_NM = 100;

    /** Returns the parts of the broadband range in which a rising grid has points. */
    static List<Span> coveredBy(double[] grid) {
        List<Span> covered = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < grid.length; i++) {
            if (i == grid.length - 1 || isHoleAfter(grid, i)) {
                covered.add(new Span(grid[start], grid[i]).within(BROADBAND));
                start = i + 1;
            }
        }
        covered.removeIf(Span::isEmpty);
        return covered;
    }

    private static boolean isHoleAfter(double[] grid, int i) {
        double step = grid[i + 1] - grid[i];
        double before = i > 0 ? grid[i] - grid[i - 1] : 0;
        double after = i + 2 < grid.length ? grid[i + 2] - grid[i + 1] : 0;
        return grid.length > 2 && step > LEAST_HOLE_NM && step > 10 * Math.max(before, after);
    }

    /** Returns the sunlight that rising spans leave out. */
    static List<Span> missedBy(List<Span> covered) {
        List<Span> gaps = new ArrayList<>();
        double reachedNm = BROADBAND.fromNm;
        for (Span span : covered) {
            gaps.add(new Span(reachedNm, span.fromNm));
            reachedNm = span.toNm;
        }
        gaps.add(new Span(reachedNm, BROADBAND.toNm));
        gaps.removeIf(gap -> gap.isEmpty() || gap.toNm <= OZONE_EDGE_NM);
        return gaps;
    }

    static List<Span> within(List<Span> spans, Span bounds) {
        return spans.stream()
                .map(bounds::within)
                .filter(span -> !span.isEmpty())
                .toList();
    }

    static String words(List<Span> spans) {
        return spans.stream()
                .map(span -> Check.plain(span.fromNm) + " to " + Check.plain(span.toNm) + " nm")
                .collect(Collectors.joining(" and "));
    }

    Span within(Span bounds) {
        return new Span(Math.max(fromNm, bounds.fromNm), Math.min(toNm, bounds.toNm));
    }

    boolean isEmpty() {
        return toNm <= fromNm;
    }
}
