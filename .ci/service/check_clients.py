"""Runs the example clients against a server, and requires the command line's values of them.

Usage, from the project's root: check_clients.py HOST:PORT SCRATCH_FOLDER
"""

import io
import json
import math
import subprocess
import sys
from pathlib import Path
from typing import Any

import grpc
import pandas as pd
from gnomon.v1.correction_pb2 import CorrectionConfig
from gnomon_client import correct, station_at

SAMPLE = "datasets/sample/simulated.csv"
SITE = ["37.091", "-2.358", "500"]
LMU = Path("../shared/data/lmu")
LMU_COLUMNS = {
    "Global (uncorrected) [W/m^2]": "ghi",
    "Diffuse (uncorrected) [W/m^2]": "dhi",
    "Air Temperature [deg C]": "temp_air",
    "Station Pressure [mBar]": "pressure",
    "Rel Humidity [%]": "relative_humidity",
}
# Files have two decimals.
ROUNDING_WM2 = 0.00501


def run(*words: object, status: int = 0) -> str:
    done = subprocess.run(
        [str(word) for word in words], capture_output=True, text=True, timeout=300
    )
    if done.returncode != status:
        sys.exit(f"{words} exited with {done.returncode}:\n{done.stderr}")
    return str(done.stderr if status else done.stdout)


def python(name: str, *words: object, status: int = 0) -> str:
    return run(sys.executable, f"service/examples/python/{name}.py", *words, status=status)


def node(name: str, *words: object, status: int = 0) -> str:
    return run("node", f"service/examples/node/{name}.js", *words, status=status)


def printed(*words: object) -> Any:
    return json.loads(run("./gnomon", *words, "--json"))


def read(source: object) -> pd.DataFrame:
    frame = pd.read_csv(source, index_col="time", dtype={"flags": str})
    return frame.set_axis(pd.to_datetime(frame.index, utc=True)).fillna({"flags": ""})


def written(scratch: Path, *words: object) -> pd.DataFrame:
    run("./gnomon", *words, "--output", scratch / "result.csv")
    return read(scratch / "result.csv")


def require_same(what: str, got: pd.DataFrame, expected: pd.DataFrame, within_wm2: float) -> None:
    columns = ["ghi", "dni", "dhi", "flags"]
    pd.testing.assert_frame_equal(got[columns], expected[columns], rtol=0, atol=within_wm2)
    print(f"{what}: {len(got):,} records have the command line's values and flags")


def ring_figures(scratch: Path) -> dict[str, float]:
    data, model = scratch / "ring.csv", scratch / "ring-model.toml"
    sample = pd.read_csv(SAMPLE).rename(columns={"dhi": "dhi_band"})
    sample[["time", "ghi_ref", "dni_ref", "dhi_ref", "dhi_band"]].to_csv(data, index=False)
    band = '\n[band]\nwidth_over_radius = 0.185\nprofile = "U"\n'
    (scratch / "station.toml").write_text(Path("datasets/sample/station.toml").read_text() + band)
    run("./gnomon", "shadowband", "fit", data, "--output", model)
    case = "--latitude 37.091 --declination 22 --width-over-radius 0.185 --profile U".split()
    return {
        "geometric_factor": printed("shadowband", "factor", *case)["factor"],
        "mean_ring_dhi": written(scratch, "shadowband", "correct", data, "--model", model)[
            "dhi"
        ].mean(),
    }


def spectral_figures(scratch: Path) -> dict[str, float]:
    sky = printed("spectrum", "--zenith", 70, "--aod500", 0.3)
    pd.DataFrame(sky["spectrum"])[["wavelength", "ghi"]].to_csv(scratch / "sky.csv", index=False)
    verdict = printed("classify", "li200", "--instrument", "pyranometer")
    return {
        "factor_dhi": sky["factor_dhi"],
        "mismatch_factor": printed("integrate", scratch / "sky.csv")["spectra"][0][
            "mismatch_factor"
        ],
        "spectral_error_percent": verdict["spectral_error_percent"],
    }


def station_figures(scratch: Path) -> dict[str, float]:
    calibration = scratch / "calibration.toml"
    stuck = printed("qc", SAMPLE, "--output", scratch / "qc.csv")["tests"]["stuck"]
    spread = printed("duration", SAMPLE, "--days", 3)["spreads"]["dni"][0]
    return {
        "tested_for_stuck_values": stuck["passed"] + stuck["failed"],
        "ghi_factor": printed("calibrate", SAMPLE, "--output", calibration)["factors"]["ghi"],
        "three_day_reach_percent": max(-spread["lower_whisker"], spread["upper_whisker"]),
        "mean_dni": written(scratch, "correct", SAMPLE)["dni"].mean(),
        "mean_calibrated_dni": written(scratch, "correct", SAMPLE, "--calibration", calibration)[
            "dni"
        ].mean(),
        "raw_dhi_rmsd": printed("compare", SAMPLE, "--test", "dhi", "--reference", "dhi_ref")[
            "rmsd"
        ],
    }


def check_tours(target: str, scratch: Path) -> None:
    expected = station_figures(scratch) | ring_figures(scratch) | spectral_figures(scratch)
    for client in python, node:
        got = json.loads(client("tour", target, SAMPLE))
        assert got.keys() == expected.keys(), got
        for name, value in expected.items():
            # A mean comes from a file's rounded values; all else from JSON.
            rounding = 2e-4 if name.startswith("mean_") else 0
            assert math.isclose(got[name], value, rel_tol=1e-9, abs_tol=rounding), (
                name,
                got[name],
                value,
            )
        print(f"{client.__name__}: {len(got)} figures, from every method, are the command line's")


def check_long_series(target: str, scratch: Path) -> None:
    """Half a year is far more than the channels buffer, so a client that could deadlock does."""
    data, result = scratch / "long" / "data.csv", scratch / "python.csv"
    data.parent.mkdir()
    run("./gnomon", "simulate", "--days", 183, "--output", data)
    expected = written(scratch, "correct", data)
    python("gnomon_client", target, *SITE, data, result)
    require_same("python", read(result), expected, 2 * ROUNDING_WM2)
    require_same(
        "node", read(io.StringIO(node("correct", target, *SITE, data))), expected, 2 * ROUNDING_WM2
    )
    assert "latitude_deg" in python("gnomon_client", target, 95, 0, 0, SAMPLE, result, status=1)
    assert "latitude_deg" in node("correct", target, 95, 0, 0, SAMPLE, status=1)


def check_measured_year(target: str, scratch: Path) -> None:
    names = (LMU / "header.txt").read_text().strip().split(",")
    rows = pd.concat(pd.read_csv(file, header=None) for file in sorted(LMU.glob("2012/*.gz")))
    rows = rows.set_axis(names[: rows.shape[1]], axis="columns")
    days = pd.to_datetime(rows["Year"] * 1000 + rows["DOY"], format="%Y%j", utc=True)
    minutes = pd.to_timedelta((rows["PST"] // 100 + 8) * 60 + rows["PST"] % 100, unit="min")
    readings = rows[list(LMU_COLUMNS)].rename(columns=LMU_COLUMNS).set_axis(days + minutes)
    config = CorrectionConfig(station=station_at(33.966674, -118.4226, 27))
    with grpc.insecure_channel(target) as channel:
        got = correct(channel, readings, config)
    expected = written(scratch, "correct", LMU / "2012", "--station", LMU / "station.toml")
    require_same("python, a measured year", got, expected, ROUNDING_WM2)


if __name__ == "__main__":
    for check in check_tours, check_long_series, check_measured_year:
        check(sys.argv[1], Path(sys.argv[2]))
