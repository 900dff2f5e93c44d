package dev.gnomon.shadowband;

import dev.gnomon.InputException;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.util.Arrays;

/**
 * The true diffuse irradiance on a ring's plane.
 *
 * @param source the columns that it comes from, in words
 */
record RingReference(String source, double[] values) {

    static RingReference of(RingSky sky) {
        Records records = sky.records;
        boolean level = sky.setup.ring().isHorizontal();
        String measured = level ? Columns.DHI_REF : Columns.POA_DIFFUSE_REF;
        if (hasValues(records, measured)) {
            return new RingReference(measured, records.column(measured));
        }
        if (level && hasValues(records, Columns.DHI) && !hasValues(records, Columns.DNI_REF)) {
            return new RingReference(Columns.DHI, records.column(Columns.DHI));
        }
        String global = Columns.POA_GLOBAL;
        if (level) {
            global = hasValues(records, Columns.GHI_REF) ? Columns.GHI_REF : Columns.GHI;
        }
        String beam = hasValues(records, Columns.DNI_REF) ? Columns.DNI_REF : Columns.DNI;
        if (!hasValues(records, global) || (level && !hasValues(records, beam))) {
            throw new InputException("there is no reference to fit to; give "
                    + (level ? "dhi_ref, or ghi_ref and dni_ref" : "poa_global on the ring's plane, with dni_ref"));
        }
        return composed(sky, global, beam);
    }

    /** Eq. 2. With no pyrheliometer, the horizontal pair gives the beam. */
    private static RingReference composed(RingSky sky, String globalName, String beamName) {
        boolean beamMeasured = hasValues(sky.records, beamName);
        boolean lessGround = !sky.setup.ring().isHorizontal() && hasValues(sky.records, Columns.POA_GROUND_DIFFUSE);
        double[] global = sky.records.column(globalName);
        double[] beam = sky.records.column(beamName);
        double[] ground = sky.records.column(Columns.POA_GROUND_DIFFUSE);
        double[] values = new double[sky.size()];
        Arrays.setAll(
                values,
                row -> global[row]
                        - sky.onPlane(beamMeasured ? beam[row] : sky.impliedBeam(row), row)
                        - (lessGround ? ground[row] : 0));
        return new RingReference(
                globalName + " less the beam from " + (beamMeasured ? beamName : "ghi and dhi")
                        + (lessGround ? " and less " + Columns.POA_GROUND_DIFFUSE : ""),
                values);
    }

    static boolean hasValues(Records records, String name) {
        return records.has(name) && Arrays.stream(records.column(name)).anyMatch(Double::isFinite);
    }
}
