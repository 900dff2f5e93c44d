package dev.gnomon.atmosphere;

import dev.gnomon.internal.Check;
import java.time.Month;
import java.util.Collections;
import java.util.List;

/**
 * What is assumed of a site's air and ground where nothing is measured.
 *
 * @param months January to December
 * @param waterModel how precipitable water follows from humidity
 */
public record Climate(List<Normals> months, WaterModel waterModel) {
    /** The reference sky's aerosol and ground all year. */
    public static final Climate DEFAULT = constant(Normals.DEFAULT);

    /** Checks that there are twelve months. */
    public Climate {
        Check.length("months", months.size(), 12);
        months = List.copyOf(months);
    }

    /** Returns a climate with no seasons. */
    public static Climate constant(Normals normals) {
        return new Climate(Collections.nCopies(12, normals), WaterModel.GUEYMARD);
    }

    /** Returns one month's values. */
    public Normals in(Month month) {
        return months.get(month.getValue() - 1);
    }

    /**
     * One month's values.
     *
     * @param aerosol the kind of aerosol
     * @param albedo of the ground
     * @param aod550 the aerosol optical depth used where nothing better is known
     * @param waterCm the precipitable water used where no humidity is measured, or NaN
     * @param ozoneAtmCm the ozone column used where none is measured, or NaN for Van Heuklon's estimate
     */
    public record Normals(Aerosol aerosol, double albedo, double aod550, double waterCm, double ozoneAtmCm) {
        /** The reference aerosol, an albedo of 0.2 and an optical depth of 0.1. */
        public static final Normals DEFAULT = new Normals(Aerosol.REFERENCE, 0.2, 0.1);

        /** Checks the ranges. */
        public Normals {
            Check.range("albedo", albedo, 0, 1, "");
            Check.range("aod550", aod550, 0, 5, "");
            if (!Double.isNaN(waterCm)) {
                Check.range("precipitable_water", waterCm, 0.01, 15, "cm");
            }
            if (!Double.isNaN(ozoneAtmCm)) {
                Check.range("ozone", ozoneAtmCm, 0.05, 1, "atm-cm");
            }
        }

        /** Leaves water and ozone to their estimates. */
        public Normals(Aerosol aerosol, double albedo, double aod550) {
            this(aerosol, albedo, aod550, Double.NaN, Double.NaN);
        }
    }
}
