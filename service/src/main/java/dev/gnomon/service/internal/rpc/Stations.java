package dev.gnomon.service.internal.rpc;

import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.atmosphere.Climate;
import dev.gnomon.atmosphere.Climate.Normals;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.sensor.DirectionalResponse;
import dev.gnomon.sensor.Sensor;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.series.Label;
import dev.gnomon.series.Timing;
import dev.gnomon.service.internal.call.FieldException;
import dev.gnomon.spectrum.OpticalTable;
import dev.gnomon.sun.Site;
import dev.gnomon.v1.Atmosphere;
import dev.gnomon.v1.Station;
import java.util.ArrayList;
import java.util.List;

/** Turns a station's messages into the kernel's objects. A name is only ever looked up among the built-in curves. */
final class Stations {
    private static final String UNNAMED = "custom";

    private Stations() {}

    static CorrectionSettings settings(Station station) {
        Sensor sensor = new Sensor(
                Fields.read("spectral_response", station.getSpectralResponse(), Stations::spectral),
                Fields.read("directional_response", station.getDirectionalResponse(), Stations::directional));
        return CorrectionSettings.of(
                        Fields.read("site", station.getSite(), Stations::site),
                        Fields.read("timing", station.getTiming(), Stations::timing))
                .withClimate(Fields.read("atmosphere", station.getAtmosphere(), Stations::climate))
                .withSensor(sensor)
                .withTable(Fields.read("optical_table", station.getOpticalTable(), Stations::table));
    }

    static Site site(dev.gnomon.v1.Site site) {
        Fields.require("latitude_deg", site.hasLatitudeDeg());
        Fields.require("longitude_deg", site.hasLongitudeDeg());
        return new Site(site.getLatitudeDeg(), site.getLongitudeDeg(), site.getAltitudeM());
    }

    static Timing timing(dev.gnomon.v1.Timing timing) {
        Fields.require("step", timing.hasStep());
        return new Timing(
                Fields.duration("step", timing.getStep()), Fields.choice("label", timing.getLabel(), Label.END));
    }

    static SpectralResponse spectral(dev.gnomon.v1.SpectralResponse curve) {
        String name = curve.getName();
        if (curve.getWavelengthsNmCount() > 0 || curve.getValuesCount() > 0) {
            return SpectralResponse.of(
                    name.isEmpty() ? UNNAMED : name,
                    Fields.grid("wavelengths_nm", curve.getWavelengthsNmList()),
                    Fields.array(curve.getValuesList()));
        }
        if (name.isEmpty() || name.equalsIgnoreCase(SpectralResponse.LI200.name())) {
            return SpectralResponse.LI200;
        }
        throw new FieldException("name", "\"" + name + "\" is not built in; give li200, or wavelengths_nm and values");
    }

    static OpticalTable table(dev.gnomon.v1.OpticalTable table) {
        if (table.getSerializedSize() == 0) {
            return OpticalTable.BIRD_RIORDAN;
        }
        return OpticalTable.of(
                UNNAMED,
                Fields.grid("wavelengths_nm", table.getWavelengthsNmList()),
                Fields.array(table.getExtraterrestrialWm2NmList()),
                Fields.array(table.getWaterList()),
                Fields.array(table.getOzoneList()),
                Fields.array(table.getMixedGasesList()));
    }

    private static DirectionalResponse directional(dev.gnomon.v1.DirectionalResponse curve) {
        String name = curve.getName();
        if (curve.getZenithsDegCount() > 0 || curve.getValuesCount() > 0) {
            return DirectionalResponse.of(
                    name.isEmpty() ? UNNAMED : name,
                    Fields.grid("zeniths_deg", curve.getZenithsDegList()),
                    Fields.array(curve.getValuesList()));
        }
        return name.isEmpty() ? Sensor.LI200.directional() : Fields.at("name", () -> DirectionalResponse.named(name));
    }

    private static Climate climate(Atmosphere air) {
        Aerosol usual = Normals.DEFAULT.aerosol();
        List<Normals> months = new ArrayList<>();
        for (int month = 0; month < 12; month++) {
            Aerosol aerosol = new Aerosol(
                    monthly("alpha1", air.getAlpha1List(), month, usual.alpha1()),
                    monthly("alpha2", air.getAlpha2List(), month, usual.alpha2()),
                    monthly(
                            "single_scattering_albedo",
                            air.getSingleScatteringAlbedoList(),
                            month,
                            usual.singleScatteringAlbedo()),
                    monthly("asymmetry", air.getAsymmetryList(), month, usual.asymmetry()));
            months.add(new Normals(
                    aerosol,
                    monthly("albedo", air.getAlbedoList(), month, Normals.DEFAULT.albedo()),
                    monthly("aod550", air.getAod550List(), month, Normals.DEFAULT.aod550())));
        }
        return new Climate(months, Fields.choice("water_model", air.getWaterModel(), Climate.DEFAULT.waterModel()));
    }

    private static double monthly(String field, List<Double> values, int month, double fallback) {
        if (values.size() > 1 && values.size() != 12) {
            throw new FieldException(field, "it has " + values.size() + " values; give 0, 1 or 12");
        }
        return Cases.value(values, month, fallback);
    }
}
