package dev.gnomon.service.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.classification.Classification;
import dev.gnomon.classification.Instrument;
import dev.gnomon.classification.TestSpectra;
import dev.gnomon.integration.Coverage;
import dev.gnomon.integration.Integrals;
import dev.gnomon.integration.Integrator;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.series.Component;
import dev.gnomon.spectrum.Sky;
import dev.gnomon.spectrum.SpectralFactors;
import dev.gnomon.spectrum.SpectralModel;
import dev.gnomon.spectrum.Spectrum;
import dev.gnomon.v1.AccuracyClass;
import dev.gnomon.v1.ClassifyRequest;
import dev.gnomon.v1.ComputeFactorsRequest;
import dev.gnomon.v1.IntegrateSpectraRequest;
import dev.gnomon.v1.RadiometerServiceGrpc;
import dev.gnomon.v1.SimulateSpectrumRequest;
import dev.gnomon.v1.Skies;
import dev.gnomon.v1.SpectrumServiceGrpc;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** {@code SpectrumService} and {@code RadiometerService}. */
class SpectrumServicesTest {
    private static final Sky SKY = new Sky(60, 900, 2, 0.3, 0.4, new Aerosol(0.5, 0.7, 0.9, 0.6), 0.35);
    private static final Spectrum LIGHT = SpectralModel.standard().spectrum(SKY);

    private final Skies.Builder skies = Skies.newBuilder()
            .addZenithDeg(60)
            .addPressureHpa(900)
            .addPrecipitableWaterCm(2)
            .addOzoneAtmCm(0.3)
            .addAod500(0.4)
            .addAlpha1(0.5)
            .addAlpha2(0.7)
            .addSingleScatteringAlbedo(0.9)
            .addAsymmetry(0.6)
            .addAlbedo(0.35);

    @AutoClose
    private final Loopback on = new Loopback();

    @Test
    void aSpectrumIsTheKernels() {
        var reply = on.call(
                        SpectrumServiceGrpc.getSimulateSpectrumMethod(),
                        List.of(SimulateSpectrumRequest.newBuilder()
                                .setSky(skies)
                                .build()))
                .get(0);

        assertThat(List.of(
                        reply.getWavelengthsNmList(),
                        reply.getGhiWm2NmList(),
                        reply.getDniWm2NmList(),
                        reply.getDhiWm2NmList()))
                .containsExactly(
                        Sample.list(LIGHT.wavelengthsNm()),
                        Sample.list(LIGHT.ghi()),
                        Sample.list(LIGHT.dni()),
                        Sample.list(LIGHT.dhi()));
    }

    @Test
    void oneValueServesEverySky() {
        IntStream.range(0, 4100).forEach(i -> skies.addTempSensorC(i / 100.0));
        var method = SpectrumServiceGrpc.getComputeFactorsMethod();

        var last = on.call(
                        method,
                        List.of(ComputeFactorsRequest.newBuilder()
                                .setSkies(skies)
                                .build()))
                .get(1);

        assertThat(new SpectralFactors(
                        last.getGhiWm2(3),
                        last.getDniWm2(3),
                        last.getDhiWm2(3),
                        last.getFactorGhi(3),
                        last.getFactorDni(3),
                        last.getFactorDhi(3)))
                .isEqualTo(SpectralModel.standard()
                        .factors(List.of(SKY), new double[] {40.99})
                        .get(0));
        assertThat(on.failure(
                        method,
                        List.of(ComputeFactorsRequest.newBuilder()
                                .setSkies(skies.addAlbedo(0))
                                .build())))
                .isEqualTo("INVALID_ARGUMENT skies.albedo: it has 2 values; give 0, 1 or 4100");
    }

    @Test
    void aPartOfASpectrumIsFilledOnlyOnRequest() {
        double[] grid = Arrays.copyOf(LIGHT.wavelengthsNm(), 60);
        double[] beam = Arrays.copyOf(LIGHT.dni(), 60);
        var request = IntegrateSpectraRequest.newBuilder();
        request.addSpectraBuilder().addAllValuesWm2Nm(Sample.list(beam));
        var config = request.getConfigBuilder().addAllWavelengthsNm(Sample.list(grid));
        var method = RadiometerServiceGrpc.getIntegrateSpectraMethod();
        assertThat(on.failure(method, List.of(request.build()))).contains("INVALID_ARGUMENT config", "4000 nm");
        config.setCoverage(dev.gnomon.v1.Coverage.COVERAGE_FILL)
                .setComponent(dev.gnomon.v1.Component.COMPONENT_DNI)
                .setFillSky(skies);
        Integrals expected = Integrator.on(grid)
                .coverage(Coverage.FILL)
                .component(Component.DNI)
                .fillSky(SKY)
                .build()
                .integrate(beam)
                .get(0);

        var reply = on.call(method, List.of(request.build())).get(0);

        assertThat(reply.getTotalWm2List()).containsExactly(expected.totalWm2());
        assertThat(reply.getMismatchFactorList())
                .containsExactly(expected.mismatchFactor().orElseThrow());
        assertThat(reply.getGaps()).endsWith("to 4000 nm");
    }

    @Test
    void aResponseIsClassifiedUnderTheClientsSpectra() {
        TestSpectra spectra = TestSpectra.builtIn(Instrument.PYRHELIOMETER);
        var request = ClassifyRequest.newBuilder()
                .setInstrument(dev.gnomon.v1.Instrument.INSTRUMENT_PYRHELIOMETER)
                .addAllWavelengthsNm(Sample.list(spectra.wavelengthsNm()));
        IntStream.range(0, spectra.names().size())
                .forEach(i -> request.addSpectraBuilder()
                        .setName(spectra.names().get(i))
                        .addAllValuesWm2Nm(Sample.list(spectra.spectrum(i))));
        request.getSpectralResponseBuilder()
                .addAllWavelengthsNm(Sample.list(280, 4000))
                .addAllValues(Sample.list(1, 0.99));
        Classification expected = Classification.of(
                SpectralResponse.of("grey", new double[] {280, 4000}, new double[] {1, 0.99}),
                Instrument.PYRHELIOMETER);

        var reply = on.call(RadiometerServiceGrpc.getClassifyMethod(), List.of(request.build()))
                .get(0);

        assertThat(reply.getErrors().getErrorsPercentMap())
                .isEqualTo(expected.errors().percentBySpectrum());
        assertThat(reply.getErrors().getAccuracyClass()).isEqualTo(AccuracyClass.ACCURACY_CLASS_A);
        assertThat(reply.getEstimate()).isFalse();
        assertThat(on.failure(
                        RadiometerServiceGrpc.getClassifyMethod(),
                        List.of(request.clearInstrument().build())))
                .isEqualTo(
                        "INVALID_ARGUMENT instrument: give one of [INSTRUMENT_PYRANOMETER, INSTRUMENT_PYRHELIOMETER]");
    }
}
