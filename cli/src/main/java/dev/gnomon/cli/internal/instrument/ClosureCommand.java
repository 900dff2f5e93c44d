package dev.gnomon.cli.internal.instrument;

import dev.gnomon.instruments.Closure;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Finds the third component. */
@Command(
        name = "closure",
        description = "Find the third of GHI, DNI and DHI from the other two.",
        footer = "%nExample:%n  gnomon instrument closure data/ --dni dni_ref --dhi dhi_ref --output all.csv")
final class ClosureCommand extends Derivation {
    @Option(names = "--ghi", paramLabel = "COLUMN", description = "Give two of these three.")
    private @Nullable String ghi;

    @Option(names = "--dni", paramLabel = "COLUMN", description = "Direct normal irradiance.")
    private @Nullable String dni;

    @Option(names = "--dhi", paramLabel = "COLUMN", description = "Diffuse horizontal irradiance.")
    private @Nullable String dhi;

    @Override
    List<String> needed() {
        List<String> given = Stream.of(ghi, dni, dhi).filter(Objects::nonNull).toList();
        if (given.size() != 2) {
            throw console.badUsage("give two of --ghi, --dni and --dhi");
        }
        return given;
    }

    @Override
    boolean needsSite() {
        return true;
    }

    @Override
    Records derive(Records readings) {
        return complete(
                readings,
                ghi == null ? null : readings.column(ghi),
                dni == null ? null : readings.column(dni),
                dhi == null ? null : readings.column(dhi));
    }

    /** Returns the components that are given, and the third if two are and the sun is known. */
    static Records complete(
            Records readings, double @Nullable [] ghi, double @Nullable [] dni, double @Nullable [] dhi) {
        double[] z = readings.column(Columns.ZENITH);
        boolean sun = readings.has(Columns.ZENITH);
        Records result = emptyLike(readings);
        if (ghi != null) {
            result = result.with(Columns.GHI, ghi);
        } else if (sun && dni != null && dhi != null) {
            result = result.with(Columns.GHI, column(readings, row -> Closure.ghiWm2(dni[row], dhi[row], z[row])));
        }
        if (dni != null) {
            result = result.with(Columns.DNI, dni);
        } else if (sun && ghi != null && dhi != null) {
            result = result.with(Columns.DNI, column(readings, row -> Closure.dniWm2(ghi[row], dhi[row], z[row])));
        }
        if (dhi != null) {
            result = result.with(Columns.DHI, dhi);
        } else if (sun && ghi != null && dni != null) {
            result = result.with(Columns.DHI, column(readings, row -> Closure.dhiWm2(ghi[row], dni[row], z[row])));
        }
        return result;
    }
}
