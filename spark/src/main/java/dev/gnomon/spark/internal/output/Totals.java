package dev.gnomon.spark.internal.output;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/** All that the driver learns of a run. Its size does not grow with the data, and Kryo can carry it. */
public final class Totals implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MOST_FAILURES_SHOWN = 20;

    private final TreeSet<String> kernels = new TreeSet<>();
    private final TreeMap<String, String> firstFailures = new TreeMap<>();
    private long rows;
    private long corrected;
    private long warned;
    private long failed;

    /** Returns Gnomon's version. */
    public static String version() {
        return Objects.requireNonNullElse(Totals.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    static Totals ofFailure(String station, String message) {
        Totals totals = new Totals();
        totals.failed = 1;
        totals.firstFailures.put(station, message);
        return totals;
    }

    static Totals ofStation(List<Outcome.Written> periods) {
        Totals totals = new Totals();
        totals.corrected = 1;
        totals.warned = Outcome.warnings(periods).isEmpty() ? 0 : 1;
        for (Outcome.Written period : periods) {
            totals.rows += period.rows();
            totals.kernels.add(period.kernel());
        }
        return totals;
    }

    Totals add(Totals other) {
        rows += other.rows;
        corrected += other.corrected;
        warned += other.warned;
        failed += other.failed;
        kernels.addAll(other.kernels);
        firstFailures.putAll(other.firstFailures);
        while (firstFailures.size() > MOST_FAILURES_SHOWN) {
            firstFailures.pollLastEntry();
        }
        return this;
    }

    /** Tells whether something was corrected and no station failed. */
    public boolean succeeded() {
        return failed == 0 && rows > 0;
    }

    /** Returns the lines that tell the user how the run went. */
    public List<String> describe() {
        List<String> lines = new ArrayList<>();
        if (rows > 0) {
            lines.add(String.format(
                    Locale.ROOT,
                    "Corrected %,d records of %s on the %s kernel.",
                    rows,
                    stations(corrected),
                    String.join(" and the ", kernels)));
        } else if (failed == 0) {
            lines.add("error: no record lies in the chosen years; check --years");
        }
        if (warned > 0) {
            lines.add("warning: the summary has warnings on " + stations(warned));
        }
        if (failed > 0) {
            lines.add("error: " + stations(failed) + " failed; earlier results are kept, and the summary lists each");
            firstFailures.forEach(
                    (station, message) -> lines.add(("  " + station + ": " + message).replaceAll("\\p{Cntrl}", " ")));
        }
        return lines;
    }

    private static String stations(long count) {
        return String.format(Locale.ROOT, count == 1 ? "%,d station" : "%,d stations", count);
    }
}
