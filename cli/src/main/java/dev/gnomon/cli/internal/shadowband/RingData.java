package dev.gnomon.cli.internal.shadowband;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.StationData;
import dev.gnomon.cli.internal.StationOptions;
import dev.gnomon.datasets.internal.read.Series;
import dev.gnomon.datasets.internal.station.Band;
import dev.gnomon.datasets.internal.station.StationFile;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.internal.Names;
import dev.gnomon.shadowband.RingSetup;
import dev.gnomon.sun.Site;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A station's data files, opened for its rings. */
record RingData(Rings rings, StationData data, Site site, StationOptions options) {

    static RingData open(List<Path> inputs, StationOptions options, @Nullable String bandName, Console console) {
        Rings rings = new Rings(options.station(inputs.get(0), console), bandName);
        StationData data = new StationData(inputs, rings.request(), console);
        rings.requireNamedColumns(data.archive().columns());
        return new RingData(rings, data, data.requireSite(), options);
    }

    boolean hasAny(Band band, String... names) {
        return rings.hasAny(band, data.archive().columns(), names);
    }

    RingSetup setup(Band band, Series series) {
        return RingSetup.of(site, series.timing(), band.ring())
                .withClimate(data.station().climate());
    }

    @Nullable
    String stationName() {
        return data.station().place().name();
    }

    Json settings(Series series) {
        return new Json()
                .with(
                        "station_files",
                        data.station().files().stream().map(Path::toString).toList())
                .with("data_files", data.archive().files().size())
                .with("latitude", site.latitudeDeg())
                .with("longitude", site.longitudeDeg())
                .with("altitude", site.altitudeM())
                .with("zone", TimeWords.of(series.zone()))
                .with("label", Names.of(series.timing().label()))
                .with("step", TimeWords.of(series.timing().step()))
                .with(
                        "albedo",
                        StationFile.monthlyValues(data.station().climate()).get("albedo"))
                .with("from", options.from())
                .with("to", options.to());
    }
}
