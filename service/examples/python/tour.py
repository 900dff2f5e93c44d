"""Calls every method of Gnomon's services on the bundled sample, and prints a figure of each.

Usage: tour.py HOST:PORT datasets/sample/simulated.csv
"""

import json
import sys

import grpc
import pandas as pd
from gnomon.v1 import (
    calibration_pb2,
    calibration_pb2_grpc,
    correction_pb2,
    correction_pb2_grpc,
    radiometer_pb2,
    radiometer_pb2_grpc,
    shadowband_pb2,
    shadowband_pb2_grpc,
    spectrum_pb2,
    spectrum_pb2_grpc,
    station_pb2,
    statistics_pb2,
    statistics_pb2_grpc,
)
from gnomon_client import batches, correct, station_at, to_frame

STATION = station_at(37.091, -2.358, 500)
Figures = dict[str, float]


def calibrate_and_correct(channel: grpc.Channel, data: pd.DataFrame) -> Figures:
    service = calibration_pb2_grpc.CalibrationServiceStub(channel)
    packed = batches(data)

    checks = [
        calibration_pb2.CheckQualityRequest(config=calibration_pb2.QualityConfig(station=STATION))
    ]
    checks += [calibration_pb2.CheckQualityRequest(records=records) for records in packed]
    outcomes = to_frame(reply.records for reply in service.CheckQuality(iter(checks)))

    config = calibration_pb2.CalibrationConfig(station=STATION)
    fits = [calibration_pb2.CalibrateRequest(config=config)]
    fits += [calibration_pb2.CalibrateRequest(records=records) for records in packed]
    calibration = service.Calibrate(iter(fits)).calibration

    asked = calibration_pb2.DurationConfig(calibration=config, durations_days=[3])
    studies = [calibration_pb2.StudyDurationRequest(config=asked)]
    studies += [calibration_pb2.StudyDurationRequest(records=records) for records in packed]
    study = service.StudyDuration(iter(studies))

    calibrated = correction_pb2.CorrectionConfig(station=STATION, calibrations=[calibration])
    small = correction_pb2.CorrectRequest(
        config=correction_pb2.CorrectionConfig(station=STATION), records=packed[0]
    )
    plain = to_frame([correction_pb2_grpc.CorrectionServiceStub(channel).Correct(small).records])
    return {
        "tested_for_stuck_values": float(outcomes["stuck"].count()),
        "ghi_factor": calibration.factors["ghi"],
        "three_day_reach_percent": study.spreads[0].reach_percent,
        "mean_dni": plain["dni"].mean(),
        "mean_calibrated_dni": correct(channel, data, calibrated)["dni"].mean(),
    }


def compare(channel: grpc.Channel, data: pd.DataFrame) -> Figures:
    config = statistics_pb2.CompareConfig(
        test_columns=["dhi"], reference_column="dhi_ref", site=STATION.site, timing=STATION.timing
    )
    requests = [statistics_pb2.CompareRequest(config=config)]
    requests += [statistics_pb2.CompareRequest(records=records) for records in batches(data)]
    score = statistics_pb2_grpc.StatisticsServiceStub(channel).Compare(iter(requests)).scores[0]
    return {"raw_dhi_rmsd": score.rmsd.value}


def shade_ring(channel: grpc.Channel, data: pd.DataFrame) -> Figures:
    service = shadowband_pb2_grpc.ShadowbandServiceStub(channel)
    ring = shadowband_pb2.Ring(width_over_radius=0.185, profile=shadowband_pb2.PROFILE_U)
    cases = shadowband_pb2.RingCases(
        latitude_deg=[37.091],
        declination_deg=[22],
        width_over_radius=[0.185],
        profile=[ring.profile],
    )
    asked = shadowband_pb2.ComputeGeometricFactorsRequest(cases=cases)
    (geometry,) = service.ComputeGeometricFactors(iter([asked]))

    # The sample has no ring, so its raw silicon DHI, which also reads low, stands in.
    packed = batches(data[["ghi_ref", "dni_ref", "dhi_ref"]].assign(dhi_band=data["dhi"]))
    fits = [
        shadowband_pb2.FitModelsRequest(
            config=shadowband_pb2.FitModelsConfig(station=STATION, rings=[ring])
        )
    ]
    fits += [shadowband_pb2.FitModelsRequest(records=records) for records in packed]
    best = service.FitModels(iter(fits)).fits[0].best

    config = shadowband_pb2.CorrectDiffuseConfig(station=STATION, ring=ring, model=best)
    requests = [shadowband_pb2.CorrectDiffuseRequest(config=config)]
    requests += [shadowband_pb2.CorrectDiffuseRequest(records=records) for records in packed]
    corrected = to_frame(reply.records for reply in service.CorrectDiffuse(iter(requests)))
    return {"geometric_factor": geometry.factors[0], "mean_ring_dhi": corrected["dhi"].mean()}


def spectra(channel: grpc.Channel) -> Figures:
    model = spectrum_pb2_grpc.SpectrumServiceStub(channel)
    sky = spectrum_pb2.Skies(zenith_deg=[70], aod500=[0.3])
    light = model.SimulateSpectrum(spectrum_pb2.SimulateSpectrumRequest(sky=sky))
    (factors,) = model.ComputeFactors(iter([spectrum_pb2.ComputeFactorsRequest(skies=sky)]))

    judge = radiometer_pb2_grpc.RadiometerServiceStub(channel)
    measured = radiometer_pb2.IntegrateSpectraRequest(
        config=radiometer_pb2.IntegrationConfig(wavelengths_nm=light.wavelengths_nm),
        spectra=[radiometer_pb2.Spectrum(values_wm2_nm=light.ghi_wm2_nm)],
    )
    (integrals,) = judge.IntegrateSpectra(iter([measured]))
    sensor = radiometer_pb2.ClassifyRequest(
        spectral_response=station_pb2.SpectralResponse(name="li200"),
        instrument=radiometer_pb2.INSTRUMENT_PYRANOMETER,
    )
    return {
        "factor_dhi": factors.factor_dhi[0],
        "mismatch_factor": integrals.mismatch_factor[0],
        "spectral_error_percent": judge.Classify(sensor).errors.spectral_error_percent,
    }


def main(target: str, sample: str) -> None:
    data = pd.read_csv(sample, index_col="time", parse_dates=True).drop(columns="origin")
    with grpc.insecure_channel(target) as channel:
        figures = calibrate_and_correct(channel, data) | compare(channel, data)
        figures |= shade_ring(channel, data) | spectra(channel)
    print(json.dumps(figures, indent=2))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
