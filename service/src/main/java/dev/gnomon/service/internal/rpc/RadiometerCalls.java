package dev.gnomon.service.internal.rpc;

import dev.gnomon.classification.Classification;
import dev.gnomon.classification.Instrument;
import dev.gnomon.classification.SpectralErrors;
import dev.gnomon.classification.TestSpectra;
import dev.gnomon.integration.Coverage;
import dev.gnomon.integration.Integrals;
import dev.gnomon.integration.Integrator;
import dev.gnomon.sensor.SpectralResponse;
import dev.gnomon.series.Component;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.service.internal.call.FieldException;
import dev.gnomon.spectrum.Kernel;
import dev.gnomon.v1.AccuracyClass;
import dev.gnomon.v1.ClassifyRequest;
import dev.gnomon.v1.ClassifyResponse;
import dev.gnomon.v1.IntegrateSpectraRequest;
import dev.gnomon.v1.IntegrateSpectraResponse;
import dev.gnomon.v1.IntegrationConfig;
import dev.gnomon.v1.Spectrum;
import java.util.Arrays;
import java.util.List;

/** The methods of {@code RadiometerService}. */
final class RadiometerCalls {
    private static final int MOST_TEST_SPECTRA = 1000;
    private static final int SPECTRA_PER_REPLY = 16_384;

    private RadiometerCalls() {}

    static void classify(Call<ClassifyRequest, ClassifyResponse> call) {
        ClassifyRequest request = call.first();
        Fields.require("spectral_response", request.hasSpectralResponse());
        SpectralResponse response = Fields.read("spectral_response", request.getSpectralResponse(), Stations::spectral);
        Instrument instrument = Fields.requiredChoice("instrument", request.getInstrument(), Instrument.class);
        call.count(request.getSpectraCount());
        TestSpectra spectra = request.getSpectraCount() == 0 && request.getWavelengthsNmCount() == 0
                ? TestSpectra.builtIn(instrument)
                : testSpectra(request);
        Classification result = Classification.of(response, instrument, spectra);
        var reply = ClassifyResponse.newBuilder()
                .setErrors(message(result.errors()))
                .setEstimate(spectra.isEstimate())
                .addAllWarnings(result.warnings());
        result.correctedErrors().ifPresent(errors -> reply.setCorrectedErrors(message(errors)));
        result.airMassFactor().ifPresent(reply::setAirMassFactor);
        result.selectivity1990Percent().ifPresent(reply::setSelectivity1990Percent);
        result.selectivityWmoPercent().ifPresent(reply::setSelectivityWmoPercent);
        call.send(reply.build());
    }

    static void integrateSpectra(Call<IntegrateSpectraRequest, IntegrateSpectraResponse> call) {
        int points = call.first().getConfig().getWavelengthsNmCount();
        Integrator integrator =
                Fields.read("config", call.first().getConfig(), config -> integrator(config, call.kernel()));
        Streams.forEach(call, request -> {
            call.count(request.getSpectraCount());
            double[][] spectra = values(request.getSpectraList(), points);
            List<Integrals> results = Fields.at("spectra", () -> integrator.integrate(spectra));
            for (int from = 0; from < results.size(); from += SPECTRA_PER_REPLY) {
                call.send(message(results.subList(from, Math.min(results.size(), from + SPECTRA_PER_REPLY)))
                        .setGaps(integrator.gaps().orElse(""))
                        .build());
            }
        });
    }

    private static TestSpectra testSpectra(ClassifyRequest request) {
        double[] grid = Fields.risingGrid("wavelengths_nm", request.getWavelengthsNmList());
        Fields.requireCount("spectra", request.getSpectraList(), 2, MOST_TEST_SPECTRA);
        List<String> names = request.getSpectraList().stream()
                .map(spectrum -> Fields.label("spectra.name", spectrum.getName()))
                .toList();
        List<double[]> spectra = Arrays.asList(values(request.getSpectraList(), grid.length));
        return Fields.at("spectra", () -> TestSpectra.of(grid, names, spectra));
    }

    private static double[][] values(List<Spectrum> spectra, int points) {
        double[][] values = new double[spectra.size()][];
        for (int i = 0; i < values.length; i++) {
            values[i] = Fields.array(spectra.get(i).getValuesWm2NmList());
            if (values[i].length != points) {
                throw new FieldException(
                        "spectra[" + i + "].values_wm2_nm",
                        "it has " + values[i].length + " values; give " + points + ", one for each wavelength");
            }
        }
        return values;
    }

    private static Integrator integrator(IntegrationConfig config, Kernel kernel) {
        double[] grid = Fields.risingGrid("wavelengths_nm", config.getWavelengthsNmList());
        Integrator.Builder builder = Integrator.on(grid)
                .response(Fields.read("spectral_response", config.getSpectralResponse(), Stations::spectral))
                .component(Fields.choice("component", config.getComponent(), Component.GHI))
                .coverage(Fields.choice("coverage", config.getCoverage(), Coverage.WHOLE))
                .fillSky(Fields.read("fill_sky", config.getFillSky(), SpectrumCalls::oneSky))
                .kernel(kernel);
        if (config.getReferenceWm2NmCount() > 0 || config.getReferenceWavelengthsNmCount() > 0) {
            double[] own = config.getReferenceWavelengthsNmCount() == 0
                    ? grid
                    : Fields.risingGrid("reference_wavelengths_nm", config.getReferenceWavelengthsNmList());
            Fields.at("reference_wm2_nm", () -> builder.reference(own, Fields.array(config.getReferenceWm2NmList())));
        }
        return builder.build();
    }

    private static dev.gnomon.v1.SpectralErrors message(SpectralErrors errors) {
        var message = dev.gnomon.v1.SpectralErrors.newBuilder()
                .setSpectralErrorPercent(errors.largestPercent())
                .setWorstSpectrum(errors.worstSpectrum())
                .putAllErrorsPercent(errors.percentBySpectrum());
        errors.accuracyClass().ifPresent(best -> message.setAccuracyClass(Fields.constant(AccuracyClass.class, best)));
        return message.build();
    }

    private static IntegrateSpectraResponse.Builder message(List<Integrals> results) {
        var reply = IntegrateSpectraResponse.newBuilder();
        for (Integrals integrals : results) {
            reply.addTotalWm2(integrals.totalWm2())
                    .addFilledWm2(integrals.filledWm2())
                    .addResponsivity(integrals.responsivity().orElse(Double.NaN))
                    .addMismatchFactor(integrals.mismatchFactor().orElse(Double.NaN))
                    .addEffectiveWavelengthNm(integrals.effectiveWavelengthNm().orElse(Double.NaN))
                    .addVisibleToBroadbandFactor(
                            integrals.visibleToBroadbandFactor().orElse(Double.NaN));
        }
        return reply;
    }
}
