package dev.gnomon.series;

import java.util.List;

/** The standard column names. They are pvlib's where it has one. Irradiance is in W/m². */
public final class Columns {
    /** Global horizontal irradiance of the instrument under test. */
    public static final String GHI = "ghi";
    /** Direct normal irradiance of the instrument under test. */
    public static final String DNI = "dni";
    /** Diffuse horizontal irradiance of the instrument under test. */
    public static final String DHI = "dhi";
    /** Reference global horizontal irradiance. */
    public static final String GHI_REF = "ghi_ref";
    /** Reference direct normal irradiance. */
    public static final String DNI_REF = "dni_ref";
    /** Reference diffuse irradiance. */
    public static final String DHI_REF = "dhi_ref";
    /** Diffuse irradiance under a shade ring, uncorrected. */
    public static final String DHI_BAND = "dhi_band";
    /** Global irradiance on a tilted plane. */
    public static final String POA_GLOBAL = "poa_global";
    /** Ground-reflected irradiance on a tilted plane. */
    public static final String POA_GROUND_DIFFUSE = "poa_ground_diffuse";
    /** Diffuse irradiance on a tilted plane. */
    public static final String POA_DIFFUSE = "poa_diffuse";
    /** Reference diffuse irradiance on a tilted plane. */
    public static final String POA_DIFFUSE_REF = "poa_diffuse_ref";
    /** Air temperature, °C. */
    public static final String TEMP_AIR = "temp_air";
    /** Sensor temperature, °C. */
    public static final String TEMP_SENSOR = "temp_sensor";
    /** Relative humidity, %. */
    public static final String RELATIVE_HUMIDITY = "relative_humidity";
    /** Station pressure, hPa. */
    public static final String PRESSURE = "pressure";
    /** Precipitable water, cm. */
    public static final String PRECIPITABLE_WATER = "precipitable_water";
    /** Aerosol optical depth at 550 nm. */
    public static final String AOD550 = "aod550";
    /** Ozone column, atm-cm. */
    public static final String OZONE = "ozone";

    /** The aerosol's Ångström exponent below 500 nm, from a sun photometer. */
    public static final String ALPHA1 = "alpha1";
    /** The aerosol's Ångström exponent above 500 nm, from a sun photometer. */
    public static final String ALPHA2 = "alpha2";
    /** The aerosol's single-scattering albedo, from a sun photometer. */
    public static final String SINGLE_SCATTERING_ALBEDO = "single_scattering_albedo";
    /** The aerosol's asymmetry factor, from a sun photometer. */
    public static final String ASYMMETRY = "asymmetry";

    /** Diagnostic: the apparent solar zenith angle at the middle of the interval, degrees. */
    public static final String ZENITH = "zenith";
    /** Diagnostic: 1 where no cloud covered the sun, else 0. */
    public static final String SUNNY = "sunny";
    /** Diagnostic: how many spectra were simulated for the record. */
    public static final String ITERATIONS = "iterations";
    /** Diagnostic: the factor applied to the raw GHI. */
    public static final String FACTOR_GHI = "factor_ghi";
    /** Diagnostic: the factor applied to the raw DHI. */
    public static final String FACTOR_DHI = "factor_dhi";
    /** Diagnostic: a shade ring's factor under an evenly bright sky. */
    public static final String FACTOR_GEOMETRIC = "factor_geometric";

    /** Every column that a station may measure, in the order in which files list them. */
    public static final List<String> MEASURED = List.of(
            GHI,
            DNI,
            DHI,
            GHI_REF,
            DNI_REF,
            DHI_REF,
            DHI_BAND,
            POA_GLOBAL,
            POA_GROUND_DIFFUSE,
            TEMP_AIR,
            TEMP_SENSOR,
            RELATIVE_HUMIDITY,
            PRESSURE,
            PRECIPITABLE_WATER,
            AOD550,
            OZONE);

    private Columns() {}
}
