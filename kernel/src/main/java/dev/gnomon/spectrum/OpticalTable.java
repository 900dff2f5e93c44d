package dev.gnomon.spectrum;

import dev.gnomon.InputException;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Tables;
import java.util.Arrays;
import java.util.List;

/** The sun's spectrum and the gases' absorption on a wavelength grid, in the form of Bird and Riordan 1986. */
public final class OpticalTable {
    /** The most wavelengths that a table may have. Each costs a correcting thread 9 kB. */
    public static final int MAX_BANDS = 10_000;

    /** The 122 bands of SPECTRL2, from 300 to 4000 nm. */
    public static final OpticalTable BIRD_RIORDAN =
            new OpticalTable("bird-riordan", Tables.columns(OpticalTable.class, "bird-riordan.csv"));

    private final String name;
    private final double[][] columns;

    private OpticalTable(String name, double[][] columns) {
        this.name = name;
        this.columns = columns;
    }

    /** Makes a table on any rising grid. It must span the solar spectrum, since its integral is taken for the whole. */
    public static OpticalTable of(
            String name,
            double[] wavelengthsNm,
            double[] extraterrestrialWm2Nm,
            double[] water,
            double[] ozone,
            double[] mixedGases) {
        Check.ascending("wavelength", wavelengthsNm);
        Check.range("the number of wavelengths", wavelengthsNm.length, 2, MAX_BANDS, "");
        Check.range("the first wavelength", wavelengthsNm[0], 200, 350, "nm");
        Check.range("the last wavelength", wavelengthsNm[wavelengthsNm.length - 1], 2500, 20_000, "nm");
        double[][] columns = {
            wavelengthsNm.clone(), extraterrestrialWm2Nm.clone(), water.clone(), ozone.clone(), mixedGases.clone()
        };
        List<String> names = List.of("wavelength", "extraterrestrial", "water", "ozone", "mixed_gases");
        for (int column = 1; column < columns.length; column++) {
            Check.length(names.get(column), columns[column].length, wavelengthsNm.length);
            for (double value : columns[column]) {
                Check.range(names.get(column), value, 0, column == 1 ? 10 : 1e9, column == 1 ? "W/m²/nm" : "");
            }
        }
        if (Arrays.stream(extraterrestrialWm2Nm).sum() == 0) {
            throw new InputException("extraterrestrial is zero at every wavelength; give it in W/m²/nm");
        }
        return new OpticalTable(name, columns);
    }

    /** Returns the name that results record. */
    public String name() {
        return name;
    }

    /** Returns the grid. */
    public double[] wavelengthsNm() {
        return columns[0].clone();
    }

    /** Returns the irradiance above the atmosphere, at one astronomical unit. */
    public double[] extraterrestrialWm2Nm() {
        return columns[1].clone();
    }

    /** Returns the absorption coefficients of water vapour. */
    public double[] water() {
        return columns[2].clone();
    }

    /** Returns the absorption coefficients of ozone. */
    public double[] ozone() {
        return columns[3].clone();
    }

    /** Returns the absorption coefficients of the uniformly mixed gases. */
    public double[] mixedGases() {
        return columns[4].clone();
    }
}
