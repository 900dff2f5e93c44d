package dev.gnomon.cli.internal.instrument;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.cli.internal.report.Figures;
import dev.gnomon.cli.internal.report.ReportTable;
import dev.gnomon.instruments.Shade;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a shade's angles. */
@Command(
        name = "shade",
        description = "The opening half-angle, slope angle and limit angle of a shade or an aperture.",
        footer = "%nExample:%n  gnomon instrument shade --radius 30 --distance 687 --receiver-radius 10.4")
final class ShadeCommand implements Runnable {
    @Option(names = "--radius", paramLabel = "MM", required = true, description = "Of the shade.")
    private double radiusMm;

    @Option(names = "--distance", paramLabel = "MM", required = true, description = "From the receiver to the shade.")
    private double distanceMm;

    @Option(names = "--receiver-radius", paramLabel = "MM", required = true, description = "10.4 for a CMP21.")
    private double receiverRadiusMm;

    @Option(
            names = "--radius-tolerance",
            paramLabel = "MM",
            description = "How far the radius and the centring may be off. Default: ${DEFAULT-VALUE}.")
    private double radiusToleranceMm = 3;

    @Option(
            names = "--distance-tolerance",
            paramLabel = "MM",
            description = "How far the distance may be off. Default: ${DEFAULT-VALUE}.")
    private double distanceToleranceMm = 5;

    @Option(names = "--json", description = "Print the figures as JSON.")
    private boolean json;

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        Shade shade = console.fromFlags(() -> new Shade(radiusMm, distanceMm, receiverRadiusMm));
        Json figures = new Json();
        ReportTable table = new ReportTable(
                "With the radius within " + Check.plain(radiusToleranceMm) + " mm and the distance within "
                        + Check.plain(distanceToleranceMm) + " mm:",
                "Angle",
                "Degrees",
                "Worst change");
        for (Shade.Angle angle : Shade.Angle.values()) {
            double changeDeg =
                    console.fromFlags(() -> shade.worstChangeDeg(angle, radiusToleranceMm, distanceToleranceMm));
            figures.with(Names.of(angle) + "_deg", shade.angleDeg(angle))
                    .with(Names.of(angle) + "_change_deg", changeDeg);
            table.row(Names.of(angle), Figures.fixed(shade.angleDeg(angle), 2), Figures.fixed(changeDeg, 2));
        }
        console.out().print(json ? figures : table.text());
    }
}
