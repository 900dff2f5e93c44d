package dev.gnomon.service.internal.rpc;

import dev.gnomon.service.internal.call.Dispatcher;
import dev.gnomon.v1.CalibrationServiceGrpc;
import dev.gnomon.v1.CorrectionServiceGrpc;
import dev.gnomon.v1.RadiometerServiceGrpc;
import dev.gnomon.v1.ShadowbandServiceGrpc;
import dev.gnomon.v1.SpectrumServiceGrpc;
import dev.gnomon.v1.StatisticsServiceGrpc;
import io.grpc.ServerServiceDefinition;
import java.util.List;

/** Every method, and what handles it. */
public final class Services {
    private Services() {}

    /** Returns the services, run by {@code on}. */
    public static List<ServerServiceDefinition> all(Dispatcher on) {
        return List.of(correction(on), calibration(on), shadowband(on), statistics(on), spectrum(on), radiometer(on));
    }

    private static ServerServiceDefinition correction(Dispatcher on) {
        return ServerServiceDefinition.builder(CorrectionServiceGrpc.getServiceDescriptor())
                .addMethod(CorrectionServiceGrpc.getCorrectMethod(), on.handler(CorrectionCalls::correct))
                .addMethod(CorrectionServiceGrpc.getStreamCorrectMethod(), on.handler(CorrectionCalls::streamCorrect))
                .build();
    }

    private static ServerServiceDefinition calibration(Dispatcher on) {
        return ServerServiceDefinition.builder(CalibrationServiceGrpc.getServiceDescriptor())
                .addMethod(CalibrationServiceGrpc.getCheckQualityMethod(), on.handler(QualityCall::checkQuality))
                .addMethod(CalibrationServiceGrpc.getCalibrateMethod(), on.handler(CalibrateCall::calibrate))
                .addMethod(CalibrationServiceGrpc.getStudyDurationMethod(), on.handler(DurationCall::studyDuration))
                .build();
    }

    private static ServerServiceDefinition statistics(Dispatcher on) {
        return ServerServiceDefinition.builder(StatisticsServiceGrpc.getServiceDescriptor())
                .addMethod(StatisticsServiceGrpc.getCompareMethod(), on.handler(CompareCall::compare))
                .build();
    }

    private static ServerServiceDefinition shadowband(Dispatcher on) {
        return ServerServiceDefinition.builder(ShadowbandServiceGrpc.getServiceDescriptor())
                .addMethod(
                        ShadowbandServiceGrpc.getComputeGeometricFactorsMethod(),
                        on.handler(ShadowbandCalls::computeGeometricFactors))
                .addMethod(ShadowbandServiceGrpc.getFitModelsMethod(), on.handler(RingFitCall::fitModels))
                .addMethod(ShadowbandServiceGrpc.getCorrectDiffuseMethod(), on.handler(ShadowbandCalls::correctDiffuse))
                .build();
    }

    private static ServerServiceDefinition radiometer(Dispatcher on) {
        return ServerServiceDefinition.builder(RadiometerServiceGrpc.getServiceDescriptor())
                .addMethod(RadiometerServiceGrpc.getClassifyMethod(), on.handler(RadiometerCalls::classify))
                .addMethod(
                        RadiometerServiceGrpc.getIntegrateSpectraMethod(),
                        on.handler(RadiometerCalls::integrateSpectra))
                .build();
    }

    private static ServerServiceDefinition spectrum(Dispatcher on) {
        return ServerServiceDefinition.builder(SpectrumServiceGrpc.getServiceDescriptor())
                .addMethod(SpectrumServiceGrpc.getSimulateSpectrumMethod(), on.handler(SpectrumCalls::simulate))
                .addMethod(SpectrumServiceGrpc.getComputeFactorsMethod(), on.handler(SpectrumCalls::computeFactors))
                .build();
    }
}
