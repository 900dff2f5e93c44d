package dev.gnomon.service.internal.rpc;

import static dev.gnomon.service.internal.rpc.Cases.value;

import dev.gnomon.atmosphere.Climate;
import dev.gnomon.series.Columns;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.shadowband.Profile;
import dev.gnomon.shadowband.RingCorrector;
import dev.gnomon.shadowband.RingGeometry;
import dev.gnomon.shadowband.RingModel;
import dev.gnomon.shadowband.RingSetup;
import dev.gnomon.shadowband.ShadeRing;
import dev.gnomon.v1.ComputeGeometricFactorsRequest;
import dev.gnomon.v1.ComputeGeometricFactorsResponse;
import dev.gnomon.v1.CorrectDiffuseConfig;
import dev.gnomon.v1.CorrectDiffuseRequest;
import dev.gnomon.v1.CorrectDiffuseResponse;
import dev.gnomon.v1.RingCases;
import dev.gnomon.v1.RingMethod;
import java.util.ArrayList;
import java.util.List;

/** The methods of {@code ShadowbandService} that answer as they read. */
final class ShadowbandCalls {
    private static final int FACTORS_PER_REPLY = 65_536;
    private static final int BYTES_PER_HELD_RECORD = 300;
    private static final double DEFAULT_DIFFUSE_FRACTION = 0.5;

    private ShadowbandCalls() {}

    static void computeGeometricFactors(Call<ComputeGeometricFactorsRequest, ComputeGeometricFactorsResponse> call) {
        Streams.forEach(
                call,
                request -> Cases.inChunks(
                        call,
                        "cases",
                        request.getCases(),
                        FACTORS_PER_REPLY,
                        (from, to) -> factors(request.getCases(), from, to)));
    }

    static void correctDiffuse(Call<CorrectDiffuseRequest, CorrectDiffuseResponse> call) {
        CorrectDiffuseConfig config = call.first().getConfig();
        RingSetup setup =
                Fields.read("config", config, given -> Rings.setup(given.getStation(), "ring", given.getRing()));
        RingModel model = Fields.read("config.model", config.getModel(), given -> Rings.model(given, setup));
        List<String> columns = new ArrayList<>(List.of(RingCorrector.resultColumn(setup.ring())));
        if (config.getDiagnostics()) {
            columns.addAll(RingCorrector.DIAGNOSTICS);
        }
        SeriesReplies replies = new SeriesReplies(
                columns,
                records -> call.send(CorrectDiffuseResponse.newBuilder()
                        .setRecords(records)
                        .setMethod(Fields.constant(RingMethod.class, model.method()))
                        .build()));
        SeriesReader reader = new SeriesReader(call, "records", RingSetup.INPUTS, List.of(Columns.DHI_BAND));
        RingCorrector corrector = new RingCorrector(setup, model, replies::add);
        new Relay(reader, replies, BYTES_PER_HELD_RECORD)
                .run(call, CorrectDiffuseRequest::getRecords, corrector::accept, corrector::finish);
    }

    private static ComputeGeometricFactorsResponse factors(RingCases cases, int from, int to) {
        Fields.require("latitude_deg", cases.getLatitudeDegCount() > 0);
        Fields.require("declination_deg", cases.getDeclinationDegCount() > 0);
        Fields.require("width_over_radius", cases.getWidthOverRadiusCount() > 0);
        Fields.require("profile", cases.getProfileCount() > 0);
        var reply = ComputeGeometricFactorsResponse.newBuilder();
        for (int i = from; i < to; i++) {
            int row = i;
            reply.addFactors(Cases.row(row, () -> factor(cases, row)));
        }
        return reply.build();
    }

    private static double factor(RingCases cases, int row) {
        double tiltDeg = value(cases.getTiltDegList(), row, 0);
        Fields.require("azimuth_deg", cases.getAzimuthDegCount() > 0 || Rings.isLevel(tiltDeg));
        ShadeRing ring = new ShadeRing(
                value(cases.getWidthOverRadiusList(), row, Double.NaN),
                Fields.requiredChoice(
                        "profile", cases.getProfile(cases.getProfileCount() == 1 ? 0 : row), Profile.class),
                tiltDeg,
                value(cases.getAzimuthDegList(), row, Rings.DEFAULT_AZIMUTH_DEG));
        return new RingGeometry(ring, value(cases.getLatitudeDegList(), row, Double.NaN))
                .factor(
                        value(cases.getDeclinationDegList(), row, Double.NaN),
                        value(cases.getAlbedoList(), row, Climate.Normals.DEFAULT.albedo()),
                        value(cases.getDiffuseFractionList(), row, DEFAULT_DIFFUSE_FRACTION));
    }
}
