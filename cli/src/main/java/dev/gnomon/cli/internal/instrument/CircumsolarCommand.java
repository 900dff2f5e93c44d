package dev.gnomon.cli.internal.instrument;

import dev.gnomon.instruments.Circumsolar;
import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Derives the circumsolar quantities. */
@Command(
        name = "circumsolar",
        description = "Circumsolar irradiance: normal to the beam, on the horizontal, and as a share of DNI and DHI.",
        footer = "%nExample:%n  gnomon instrument circumsolar data/ --narrow dif_2.5 --wide dif_5 --output csi.csv")
final class CircumsolarCommand extends Derivation {
    @Option(
            names = "--narrow",
            paramLabel = "COLUMN",
            description = "Diffuse normal irradiance behind the narrow shade.")
    private @Nullable String narrow;

    @Option(names = "--wide", paramLabel = "COLUMN", description = "And behind the wide one.")
    private @Nullable String wide;

    @Option(
            names = "--circumsolar",
            paramLabel = "COLUMN",
            description = "Without those two, their difference. Default: circumsolar.")
    private String circumsolar = Circumsolar.COLUMN;

    @Option(
            names = "--dni",
            paramLabel = "COLUMN",
            description = "For the share of DNI. Default: dni_ref, if it is there.")
    private @Nullable String dni;

    @Option(
            names = "--dhi",
            paramLabel = "COLUMN",
            description = "For the share of DHI. Default: dhi_ref, if it is there.")
    private @Nullable String dhi;

    @Override
    List<String> needed() {
        if ((narrow == null) != (wide == null)) {
            throw console.badUsage("give both --narrow and --wide, or neither");
        }
        return Stream.of(narrow == null ? circumsolar : narrow, wide, dni, dhi)
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    List<String> optional() {
        return List.of(Columns.DNI_REF, Columns.DHI_REF);
    }

    @Override
    boolean needsSite() {
        return true;
    }

    @Override
    Records derive(Records readings) {
        double[] withRing = readings.column(narrow == null ? circumsolar : narrow);
        double[] withoutRing = wide == null ? new double[withRing.length] : readings.column(wide);
        double[] ring = column(readings, row -> withRing[row] - withoutRing[row]);
        double[] z = readings.column(Columns.ZENITH);
        double[] beam = readings.column(Objects.requireNonNullElse(dni, Columns.DNI_REF));
        double[] sky = readings.column(Objects.requireNonNullElse(dhi, Columns.DHI_REF));
        return emptyLike(readings)
                .with(Circumsolar.COLUMN, ring)
                .with("circumsolar_horizontal", column(readings, row -> Circumsolar.horizontalWm2(ring[row], z[row])))
                .with("circumsolar_share_of_dni", column(readings, row -> Circumsolar.shareOfDni(ring[row], beam[row])))
                .with(
                        "circumsolar_share_of_dhi",
                        column(readings, row -> Circumsolar.shareOfDhi(ring[row], sky[row], z[row])));
    }
}
