package dev.gnomon.service.internal.rpc;

import dev.gnomon.calibration.CalibrationResult;
import dev.gnomon.calibration.Calibrator;
import dev.gnomon.calibration.Filter;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.statistics.ErrorStatistics;
import dev.gnomon.v1.CalibrateRequest;
import dev.gnomon.v1.CalibrateResponse;
import dev.gnomon.v1.ChannelErrors;
import java.util.Map;

/** {@code CalibrationService.Calibrate}. */
final class CalibrateCall {
    private CalibrateCall() {}

    static void calibrate(Call<CalibrateRequest, CalibrateResponse> call) {
        String serial = Fields.label("config.serial", call.first().getConfig().getSerial());
        CalibrationInput input =
                Fields.read("config", call.first().getConfig(), config -> new CalibrationInput(call, config));
        Streams.forEach(
                call,
                request ->
                        input.add(request.getRecords(), request.getReferenceRecords(), request.getAtmosphereRecords()));
        call.send(reply(Calibrator.calibrate(input.settings(), input.readings(), call.executor()), serial));
    }

    private static CalibrateResponse reply(CalibrationResult result, String serial) {
        var reply = CalibrateResponse.newBuilder()
                .setCalibration(Calibrations.message(result.calibration().withSerial(serial)))
                .setFirstTime(Fields.timestamp(result.first()))
                .setLastTime(Fields.timestamp(result.last()))
                .setDays(result.days())
                .setBefore(message(result.before()))
                .setAfter(message(result.after()))
                .addAllWarnings(result.warnings());
        long offsetMillis = result.clockOffset().toMillis();
        reply.getClockOffsetBuilder().setSeconds(offsetMillis / 1000).setNanos((int) (offsetMillis % 1000) * 1_000_000);
        result.counts().forEach((filter, count) -> {
            if (filter == Filter.NONE) {
                reply.setKept(count);
            } else {
                reply.putDropped(filter.word(), count);
            }
        });
        result.heldOut().forEach((method, errors) -> reply.putHeldOut(method, message(errors)));
        reply.getUncertaintyBuilder()
                .setTotalPercent(result.uncertainty().totalPercent())
                .setReferencePercent(result.uncertainty().referencePercent())
                .setSoilingPercent(result.uncertainty().soilingPercent())
                .setSeasonalPercent(result.uncertainty().seasonalPercent());
        return reply.build();
    }

    private static ChannelErrors message(Map<String, ErrorStatistics> byChannel) {
        ChannelErrors.Builder message = ChannelErrors.newBuilder();
        byChannel.forEach((channel, errors) ->
                message.setField(ChannelErrors.getDescriptor().findFieldByName(channel), Errors.message(errors)));
        return message.build();
    }
}
