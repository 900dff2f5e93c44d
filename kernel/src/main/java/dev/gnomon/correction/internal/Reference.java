package dev.gnomon.correction.internal;

import dev.gnomon.quality.internal.Irradiance;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;

/** The three components that the {@code _ref} columns give. */
public final class Reference {
    private Reference() {}

    /** Takes GHI as DNI μ + DHI where both exist, and a missing component from the other two. */
    public static Irradiance of(Records records, double[] cosZenith) {
        double[] ghi = records.column(Columns.GHI_REF).clone();
        double[] dni = records.column(Columns.DNI_REF).clone();
        double[] dhi = records.column(Columns.DHI_REF).clone();
        for (int row = 0; row < ghi.length; row++) {
            double mu = Math.max(cosZenith[row], 0);
            if (Double.isNaN(dhi[row])) {
                dhi[row] = ghi[row] - dni[row] * mu;
            } else if (Double.isNaN(dni[row])) {
                dni[row] = mu > 0 ? (ghi[row] - dhi[row]) / mu : Double.NaN;
            } else {
                ghi[row] = dni[row] * mu + dhi[row];
            }
        }
        return new Irradiance(ghi, dni, dhi);
    }
}
