package dev.gnomon.calibration;

import dev.gnomon.correction.Method;
import java.time.Month;
import java.util.List;
import java.util.OptionalInt;

/** How long a calibration had to run at Almería to keep Π of the DNI within a limit (Jessen et al. 2015, Tables 4 and 5). */
public final class DurationAdvice {
    private static final DurationAdvice DLR2008 = new DurationAdvice(
            Method.DLR2008,
            List.of(2.5, 2.25, 2.0, 1.5, 1.0, 0.75),
            new int[][] {
                {30, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 60},
                {30, 14, 14, 14, 14, 14, 14, 14, 14, 14, 14, 60},
                {60, 14, 14, 14, 30, 14, 14, 14, 14, 14, 90, 90},
                {60, 14, 14, 90, 60, 30, 30, 30, 14, 30, 120, 120},
                {90, 30, 120, 90, 60, 30, 60, 30, 90, 90, 0, 120},
                {90, 0, 0, 120, 90, 90, 90, 120, 0, 90, 0, 0}
            },
            "For 2.25 % from November, 60 days will not do. For 1 % from February, only 30 and 60 days will.");

    private static final DurationAdvice VIGKING = new DurationAdvice(
            Method.VIGKING,
            List.of(2.25, 2.0, 1.5, 1.0, 0.75),
            new int[][] {
                {30, 14, 14, 14, 60, 14, 14, 14, 14, 14, 30, 30},
                {30, 14, 14, 60, 60, 14, 14, 14, 14, 14, 30, 30},
                {60, 30, 14, 90, 60, 14, 60, 60, 30, 14, 120, 90},
                {90, 60, 30, 120, 90, 60, 120, 120, 90, 0, 0, 120},
                {90, 0, 0, 120, 90, 60, 0, 0, 120, 0, 0, 0}
            },
            "For 1 % from February or March, and for 0.75 % from January, no other duration will do, not even a longer one.");

    private final Method method;
    private final List<Double> limitsPercent;
    /** By limit and month; 0 where no duration up to 120 days was enough. */
    private final int[][] days;

    private final String exceptions;

    private DurationAdvice(Method method, List<Double> limitsPercent, int[][] days, String exceptions) {
        this.method = method;
        this.limitsPercent = limitsPercent;
        this.days = days;
        this.exceptions = exceptions;
    }

    /** Returns the table for a method. VigKing's stands in for the methods that the paper did not study. */
    public static DurationAdvice of(Method method) {
        return method == Method.DLR2008 ? DLR2008 : VIGKING;
    }

    /** Returns the method that the table was made with. */
    public Method method() {
        return method;
    }

    /** Returns the limits that the table has, widest first. */
    public List<Double> limitsPercent() {
        return limitsPercent;
    }

    /** Returns the days needed for the widest tabulated limit that is within the one given, if 120 were enough. */
    public OptionalInt leastDays(Month start, double limitPercent) {
        for (int i = 0; i < days.length; i++) {
            if (limitsPercent.get(i) <= limitPercent) {
                int least = days[i][start.getValue() - 1];
                return least == 0 ? OptionalInt.empty() : OptionalInt.of(least);
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the paper's notes on where a longer calibration is not a better one. */
    public String exceptions() {
        return exceptions;
    }
}
