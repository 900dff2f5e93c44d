"""Corrects a pandas DataFrame through Gnomon's gRPC service.

Usage: gnomon_client.py HOST:PORT LATITUDE LONGITUDE ALTITUDE IN.csv OUT.csv
"""

import sys
from collections.abc import Iterable, Iterator
from datetime import timedelta

import grpc
import numpy as np
import pandas as pd
from gnomon.v1 import correction_pb2, correction_pb2_grpc, records_pb2, station_pb2

BATCH_ROWS = 16_000
READINGS = ["ghi", "dhi", "temp_air", "temp_sensor", "relative_humidity", "pressure"]


def station_at(
    latitude: float, longitude: float, altitude: float, step: timedelta = timedelta(minutes=1)
) -> station_pb2.Station:
    """Describes a station whose stamps mark the end of each interval."""
    site = station_pb2.Site(latitude_deg=latitude, longitude_deg=longitude, altitude_m=altitude)
    station = station_pb2.Station(site=site)
    station.timing.step.FromTimedelta(step)
    return station


def batches(frame: pd.DataFrame) -> list[records_pb2.Records]:
    """Packs a frame whose index has a time zone and whose columns have the standard names."""
    stamps = frame.index.tz_convert(None).to_numpy().astype("datetime64[ms]").astype(np.int64)
    packed = []
    for start in range(0, len(frame), BATCH_ROWS):
        rows = slice(start, start + BATCH_ROWS)
        records = records_pb2.Records(epoch_millis=stamps[rows].tolist())
        for name, column in frame.iloc[rows].items():
            records.columns[name].values.extend(column.to_numpy(float, na_value=np.nan).tolist())
        packed.append(records)
    return packed


def to_frame(replies: Iterable[records_pb2.Records]) -> pd.DataFrame:
    """Unpacks replies into one frame in UTC, with each record's flags joined by "|"."""
    frames = []
    for records in replies:
        frame = pd.DataFrame(
            {name: np.array(column.values) for name, column in records.columns.items()},
            index=pd.to_datetime(np.array(records.epoch_millis), unit="ms", utc=True),
        )
        words = {
            bits: "|".join(name for i, name in enumerate(records.flag_names) if bits >> i & 1)
            for bits in set(records.flags)
        }
        frames.append(frame.assign(flags=[words[bits] for bits in records.flags]))
    return pd.concat(frames).rename_axis("time")


def correct(
    channel: grpc.Channel, readings: pd.DataFrame, config: correction_pb2.CorrectionConfig
) -> pd.DataFrame:
    """Returns the corrected ghi, dni and dhi, and the flags, in the readings' time zone."""
    # Packed beforehand, because gRPC would hide an error that the generator raised.
    packed = batches(readings)

    def requests() -> Iterator[correction_pb2.StreamCorrectRequest]:
        yield correction_pb2.StreamCorrectRequest(config=config)
        for records in packed:
            yield correction_pb2.StreamCorrectRequest(records=records)

    # gRPC sends on a thread of its own while this one reads, so neither waits for the other.
    replies = correction_pb2_grpc.CorrectionServiceStub(channel).StreamCorrect(requests())
    return to_frame(reply.records for reply in replies).tz_convert(readings.index.tz)


def main(target: str, latitude: str, longitude: str, altitude: str, source: str, out: str) -> None:
    readings = pd.read_csv(source, index_col="time", parse_dates=True).filter(READINGS)
    station = station_at(float(latitude), float(longitude), float(altitude))
    with grpc.insecure_channel(target) as channel:
        corrected = correct(channel, readings, correction_pb2.CorrectionConfig(station=station))
    corrected[["ghi", "dni", "dhi", "flags"]].to_csv(out, float_format="%.2f")


if __name__ == "__main__":
    if len(sys.argv) != 7:
        sys.exit(__doc__)
    main(*sys.argv[1:])
