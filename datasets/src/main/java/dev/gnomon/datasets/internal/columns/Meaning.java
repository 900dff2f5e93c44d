package dev.gnomon.datasets.internal.columns;

import dev.gnomon.series.Columns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The standard column that a name stands for.
 *
 * @param plain whether the name says nothing else; {@code Global CMP22} is a weaker match than {@code GHI_Avg}
 */
public record Meaning(String standard, boolean plain, Stage stage) {
    /** What a name says of corrections. */
    public enum Stage {
        RAW,
        UNSAID,
        CORRECTED
    }

    private static final Set<String> RAW = words("raw uncorrected uncorr uncor unc");
    private static final Set<String> CORRECTED = words("corrected corr cor calibrated");
    private static final Set<String> REFERENCE = words("ref reference");
    private static final Set<String> BAND = words("band ring shadowband shadowring shadering shadeband");
    private static final Set<String> HORIZONTAL = words("horizontal horiz hor");
    private static final Set<String> FILLERS =
            words("avg average mean smp sample irradiance irradiation radiation irr rad normal value");

    /** Words that make a column something other than the mean of a measurement. */
    private static final Set<String> OTHERS = words("std stdev stddev sd dev deviation min max minimum maximum tot sum"
            + " accumulated flag flags qc quality status clear clearsky cs model modeled modelled extra"
            + " extraterrestrial etr toa ratio index factor count offset error uncertainty sensitivity true");

    private static final Set<String> NOT_BROADBAND = words("uv uva uvb par ir illuminance photometric temp temperature"
            + " tilt tilted poa inclined vertical north south east west reflected upwelling heater fan wind nm spectral"
            + " rg quantum tuvr cuva cuvb infrared longwave lux klux axis");
    private static final Set<String> NOT_OUTDOORS =
            words("logger panel enclosure box internal inside indoor sensor sea slp msl qnh vapor vapour dew wet");
    private static final Set<String> TEMPERATURE = words("temp temperature");
    private static final Set<String> AIR = words("air ambient amb bulb outdoor outside");

    private static final Map<String, String> SYNONYMS = new HashMap<>();
    private static final Map<String, String> KEYWORDS = new HashMap<>();

    static {
        put(SYNONYMS, Columns.GHI, "ghi global gh glo glob swd dwsolar solar slr slrw slrkw globalstrahlung");
        put(SYNONYMS, Columns.DNI, "dni bni direct beam directn directbeam direktstrahlung");
        put(SYNONYMS, Columns.DHI, "dhi dif diff diffuse dfhi difhi diffusstrahlung");
        put(SYNONYMS, Columns.POA_GLOBAL, "poa poaglobal gti globaltilted globalpoa");
        put(SYNONYMS, Columns.POA_GROUND_DIFFUSE, "poagrounddiffuse");
        put(
                SYNONYMS,
                Columns.TEMP_AIR,
                "tempair airtemp airtemperature temperatureair temperature temp airtc airtf airt"
                        + " tair ta tamb tempamb ambtemp ambienttemp ambienttemperature drybulb drybulbtemp drybulbtemperature"
                        + " tempc lufttemperatur temperatur temperatura");
        put(
                SYNONYMS,
                Columns.TEMP_SENSOR,
                "tempsensor sensortemp sensortemperature temperaturesensor tsensor tsens"
                        + " sensort sensortc rsitemp temprsi rsrtemp rsptemp licortemp templicor litemp");
        put(SYNONYMS, Columns.RELATIVE_HUMIDITY, "relativehumidity rh humidity relhumidity relhum hum airhumidity");
        put(
                SYNONYMS,
                Columns.PRESSURE,
                "pressure bp press pres baro barometer barometricpressure baropressure"
                        + " stationpressure airpressure atmosphericpressure atmpressure surfacepressure pair patm luftdruck");
        put(SYNONYMS, Columns.PRECIPITABLE_WATER, "precipitablewater precipitablewatervapor pw pwv pwat iwv tcwv");
        put(SYNONYMS, Columns.AOD550, "aod aot aodnm aotnm aerosolopticaldepth");
        put(SYNONYMS, Columns.OZONE, "ozone totalozone ozonecolumn");
        put(KEYWORDS, Columns.GHI, "ghi global");
        put(KEYWORDS, Columns.DNI, "dni bni direct");
        put(KEYWORDS, Columns.DHI, "dhi dif diffuse");
        put(KEYWORDS, Columns.RELATIVE_HUMIDITY, "rh humidity");
        put(KEYWORDS, Columns.PRESSURE, "bp pressure");
    }

    /** Returns what a name stands for, or null. */
    public static @Nullable Meaning of(ColumnName name) {
        List<String> words = name.words();
        List<String> core = new ArrayList<>();
        boolean aloft = false;
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            if (Character.isDigit(word.charAt(0))) {
                String next = at + 1 < words.size() ? words.get(at + 1) : "";
                aloft |= next.equals("m") && (word.length() > 1 || word.charAt(0) > '3');
                at += next.equals("m") || next.equals("min") ? 1 : 0;
            } else if (OTHERS.contains(word)) {
                return null;
            } else if (!isQualifier(word)) {
                core.add(word);
            }
        }
        String standard = synonym(core, name);
        boolean plain = standard != null && !aloft;
        standard = standard == null ? keyword(core, name.unit()) : standard;
        Stage stage = has(words, RAW) ? Stage.RAW : has(words, CORRECTED) ? Stage.CORRECTED : Stage.UNSAID;
        standard = standard == null ? null : qualified(standard, words, stage);
        return standard == null ? null : new Meaning(standard, plain, stage);
    }

    private static @Nullable String synonym(List<String> core, ColumnName name) {
        String joined = String.join("", core);
        if (joined.isEmpty() || joined.equals("shadow") || joined.equals("shade")) {
            return has(name.words(), BAND) ? Columns.DHI : null;
        }
        // These are too short to be taken without their unit.
        Quantity quantity = name.unit() == null ? Quantity.OTHER : name.unit().quantity();
        if (joined.equals("dir") && quantity == Quantity.IRRADIANCE) {
            return Columns.DNI;
        }
        if (joined.equals("t") && quantity == Quantity.TEMPERATURE) {
            return Columns.TEMP_AIR;
        }
        return joined.equals("p") && quantity == Quantity.PRESSURE ? Columns.PRESSURE : SYNONYMS.get(joined);
    }

    private static @Nullable String keyword(List<String> core, @Nullable Unit unit) {
        String standard = has(core, TEMPERATURE) && has(core, AIR) ? Columns.TEMP_AIR : null;
        for (String word : core) {
            String found = KEYWORDS.get(word);
            if (found != null && standard != null && !found.equals(standard)) {
                return null;
            }
            standard = found == null ? standard : found;
        }
        if (standard == null) {
            return null;
        }
        Quantity quantity = Quantity.of(standard);
        boolean fits = unit == null || unit.quantity() == quantity || unit.quantity() == Quantity.UNSCALED;
        return fits && !has(core, quantity == Quantity.IRRADIANCE ? NOT_BROADBAND : NOT_OUTDOORS) ? standard : null;
    }

    private static @Nullable String qualified(String standard, List<String> words, Stage stage) {
        boolean component =
                standard.equals(Columns.GHI) || standard.equals(Columns.DNI) || standard.equals(Columns.DHI);
        if (!component) {
            return standard.equals(Columns.AOD550) && !words.contains("550") ? null : standard;
        }
        if (standard.equals(Columns.DNI) ? has(words, HORIZONTAL) : words.contains("normal")) {
            return null;
        }
        if (standard.equals(Columns.DHI) && has(words, BAND) && stage != Stage.CORRECTED) {
            return Columns.DHI_BAND;
        }
        return has(words, REFERENCE) ? standard + "_ref" : standard;
    }

    private static boolean isQualifier(String word) {
        return FILLERS.contains(word)
                || HORIZONTAL.contains(word)
                || RAW.contains(word)
                || CORRECTED.contains(word)
                || REFERENCE.contains(word)
                || BAND.contains(word);
    }

    private static boolean has(List<String> words, Set<String> any) {
        return !Collections.disjoint(any, words);
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    private static void put(Map<String, String> table, String standard, String names) {
        for (String name : names.split(" ", -1)) {
            table.put(name, standard);
        }
    }
}
