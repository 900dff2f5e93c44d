package dev.gnomon.service.internal.rpc;

import static dev.gnomon.service.internal.rpc.Cases.value;

import dev.gnomon.InputException;
import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.internal.Check;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.spectrum.OpticalTable;
import dev.gnomon.spectrum.Sky;
import dev.gnomon.spectrum.SpectralFactors;
import dev.gnomon.spectrum.SpectralModel;
import dev.gnomon.spectrum.Spectrum;
import dev.gnomon.spectrum.internal.Optics;
import dev.gnomon.v1.ComputeFactorsRequest;
import dev.gnomon.v1.ComputeFactorsResponse;
import dev.gnomon.v1.SimulateSpectrumRequest;
import dev.gnomon.v1.SimulateSpectrumResponse;
import dev.gnomon.v1.Skies;
import java.util.ArrayList;
import java.util.List;

/** The methods of {@code SpectrumService}. */
final class SpectrumCalls {
    /** Few enough that a cancelled call stops soon even on the largest grid. */
    private static final int SKIES_PER_REPLY = 4096;

    private static final double DEFAULT_TEMP_SENSOR_C = 25;

    private SpectrumCalls() {}

    static void simulate(Call<SimulateSpectrumRequest, SimulateSpectrumResponse> call) {
        Sky sky = Fields.read("sky", call.first().getSky(), SpectrumCalls::oneSky);
        OpticalTable table = Fields.read("optical_table", call.first().getOpticalTable(), Stations::table);
        call.count(1);
        Spectrum spectrum = new SpectralModel(table, SpectralResponse.LI200, call.kernel()).spectrum(sky);
        var reply = SimulateSpectrumResponse.newBuilder();
        Fields.addAll(spectrum.wavelengthsNm(), reply::addWavelengthsNm);
        Fields.addAll(spectrum.ghi(), reply::addGhiWm2Nm);
        Fields.addAll(spectrum.dni(), reply::addDniWm2Nm);
        Fields.addAll(spectrum.dhi(), reply::addDhiWm2Nm);
        call.send(reply.build());
    }

    static void computeFactors(Call<ComputeFactorsRequest, ComputeFactorsResponse> call) {
        SpectralModel model = Fields.read(
                "config",
                call.first().getConfig(),
                config -> new SpectralModel(
                        Fields.read("optical_table", config.getOpticalTable(), Stations::table),
                        Fields.read("spectral_response", config.getSpectralResponse(), Stations::spectral),
                        call.kernel()));
        Streams.forEach(
                call,
                request -> Cases.inChunks(
                        call,
                        "skies",
                        request.getSkies(),
                        SKIES_PER_REPLY,
                        (from, to) -> reply(factors(model, request.getSkies(), from, to))));
    }

    static Sky oneSky(Skies skies) {
        int size = Cases.count(skies);
        if (size > 1) {
            throw new InputException("a column has " + size + " values; give one sky");
        }
        return sky(skies, 0);
    }

    private static List<SpectralFactors> factors(SpectralModel model, Skies columns, int from, int to) {
        List<Sky> skies = new ArrayList<>();
        double[] tempsC = new double[to - from];
        for (int i = from; i < to; i++) {
            int row = i;
            double tempC = value(columns.getTempSensorCList(), row, DEFAULT_TEMP_SENSOR_C);
            skies.add(Cases.row(row, () -> sky(columns, row)));
            tempsC[row - from] = Cases.row(
                    row, () -> Check.range("temp_sensor", tempC, Optics.LEAST_TEMP_C, Optics.GREATEST_TEMP_C, "°C"));
        }
        return model.factors(skies, tempsC);
    }

    private static Sky sky(Skies skies, int row) {
        Sky usual = Sky.REFERENCE;
        Aerosol aerosol = new Aerosol(
                value(skies.getAlpha1List(), row, usual.aerosol().alpha1()),
                value(skies.getAlpha2List(), row, usual.aerosol().alpha2()),
                value(
                        skies.getSingleScatteringAlbedoList(),
                        row,
                        usual.aerosol().singleScatteringAlbedo()),
                value(skies.getAsymmetryList(), row, usual.aerosol().asymmetry()));
        return new Sky(
                value(skies.getZenithDegList(), row, usual.zenithDeg()),
                value(skies.getPressureHpaList(), row, usual.pressureHpa()),
                value(skies.getPrecipitableWaterCmList(), row, usual.waterCm()),
                value(skies.getOzoneAtmCmList(), row, usual.ozoneAtmCm()),
                value(skies.getAod500List(), row, usual.aod500()),
                aerosol,
                value(skies.getAlbedoList(), row, usual.albedo()));
    }

    private static ComputeFactorsResponse reply(List<SpectralFactors> factors) {
        var reply = ComputeFactorsResponse.newBuilder();
        for (SpectralFactors sky : factors) {
            reply.addGhiWm2(sky.ghiWm2()).addDniWm2(sky.dniWm2()).addDhiWm2(sky.dhiWm2());
            reply.addFactorGhi(sky.factorGhi()).addFactorDni(sky.factorDni()).addFactorDhi(sky.factorDhi());
        }
        return reply.build();
    }
}
