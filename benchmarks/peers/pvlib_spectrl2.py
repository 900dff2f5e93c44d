"""Prints the nanoseconds that pvlib takes for a clear-sky spectrum, at its best chunk size."""

import statistics
import timeit

import numpy as np
from pvlib.spectrum import spectrl2


def nanoseconds_per_spectrum(chunk: int) -> float:
    random = np.random.default_rng(1)
    zenith = random.uniform(0, 85, chunk)
    skies = {
        "apparent_zenith": zenith,
        "aoi": zenith,
        "surface_tilt": 0,
        "ground_albedo": 0.2,
        "surface_pressure": 100_000,
        "relative_airmass": 1 / np.cos(np.radians(zenith)),
        "precipitable_water": random.uniform(0.3, 4, chunk),
        "ozone": 0.3,
        "aerosol_turbidity_500nm": random.uniform(0.02, 0.6, chunk),
        "dayofyear": 100,
    }
    calls = 20_000 // chunk
    seconds = timeit.repeat(lambda: spectrl2(**skies), number=calls, repeat=5)
    return statistics.median(seconds) / (calls * chunk) * 1e9


print(min(nanoseconds_per_spectrum(chunk) for chunk in (100, 250, 500, 1000)))
