package dev.gnomon.cli.internal.spectrum;

import dev.gnomon.atmosphere.Aerosol;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.Json;
import dev.gnomon.datasets.internal.station.CurveFiles;
import dev.gnomon.datasets.internal.text.Table;
import dev.gnomon.datasets.internal.write.CsvText;
import dev.gnomon.datasets.internal.write.OutputFile;
import dev.gnomon.internal.Check;
import dev.gnomon.spectrum.Kernel;
import dev.gnomon.spectrum.OpticalTable;
import dev.gnomon.spectrum.Sky;
import dev.gnomon.spectrum.SpectralFactors;
import dev.gnomon.spectrum.SpectralModel;
import dev.gnomon.spectrum.Spectrum;
import dev.gnomon.spectrum.internal.Optics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Simulates clear skies. */
@Command(
        description = {
            "Simulate a clear sky's spectrum, or the correction factors for a table of skies.",
            "The defaults are the ASTM G173 conditions. Spectra are in W/m2/nm."
        },
        showDefaultValues = true,
        footer =
                "%nExamples:%n  gnomon spectrum --zenith 60 --aod500 0.3%n  gnomon spectrum --cases skies.csv --output factors.csv")
public final class SpectrumCommand implements Runnable {
    private static final List<String> RESULTS = List.of("ghi", "dni", "dhi", "factor_ghi", "factor_dni", "factor_dhi");

    @Option(
            names = "--cases",
            paramLabel = "FILE",
            description =
                    "A CSV file of skies, its columns named as the flags below with underscores. Only zenith is needed; the flags stand in for the rest.")
    private @Nullable Path cases;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The result. Default: standard output.")
    private @Nullable Path output;

    @Option(names = "--zenith", paramLabel = "DEG", description = "The apparent solar zenith angle.")
    private double zenithDeg = Sky.REFERENCE.zenithDeg();

    @Option(names = "--pressure", paramLabel = "HPA", description = "At the ground.")
    private double pressureHpa = Sky.REFERENCE.pressureHpa();

    @Option(names = "--precipitable-water", paramLabel = "CM", description = "The water column.")
    private double waterCm = Sky.REFERENCE.waterCm();

    @Option(names = "--ozone", paramLabel = "ATM_CM", description = "The ozone column.")
    private double ozoneAtmCm = Sky.REFERENCE.ozoneAtmCm();

    @Option(names = "--aod500", paramLabel = "X", description = "The aerosol optical depth at 500 nm.")
    private double aod500 = Sky.REFERENCE.aod500();

    @Option(names = "--alpha1", paramLabel = "X", description = "The Angstrom exponent below 500 nm.")
    private double alpha1 = Aerosol.REFERENCE.alpha1();

    @Option(names = "--alpha2", paramLabel = "X", description = "The Angstrom exponent above 500 nm.")
    private double alpha2 = Aerosol.REFERENCE.alpha2();

    @Option(names = "--single-scattering-albedo", paramLabel = "X", description = "Of the aerosol.")
    private double singleScatteringAlbedo = Aerosol.REFERENCE.singleScatteringAlbedo();

    @Option(names = "--asymmetry", paramLabel = "X", description = "Of the aerosol.")
    private double asymmetry = Aerosol.REFERENCE.asymmetry();

    @Option(names = "--albedo", paramLabel = "X", description = "Of the ground.")
    private double albedo = Sky.REFERENCE.albedo();

    @Option(names = "--temp-sensor", paramLabel = "C", description = "The sensor's temperature.")
    private double tempSensorC = 25;

    @Option(names = "--response", paramLabel = "NAME|FILE", description = "The sensor's spectral response.")
    private String response = "li200";

    @Option(names = "--optical-table", paramLabel = "FILE", description = "A table on another wavelength grid.")
    private @Nullable Path opticalTable;

    @Option(
            names = "--kernel",
            paramLabel = "KERNEL",
            description = "vector or scalar. Default: vector where this Java can run it.")
    private @Nullable Kernel kernel;

    @Option(names = "--json", description = "For one sky, write the totals, the factors and the spectrum as JSON.")
    private boolean json;

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        if (json && cases != null) {
            throw console.badUsage("--json is for one sky; --cases always writes CSV");
        }
        if (output != null) {
            OutputFile.refuseAmong(
                    output,
                    Stream.of(cases, opticalTable, Path.of(response))
                            .filter(file -> file != null && Files.exists(file))
                            .toList());
        }
        SpectralModel model = new SpectralModel(
                opticalTable == null ? OpticalTable.BIRD_RIORDAN : CurveFiles.opticalTable(opticalTable),
                CurveFiles.spectral(response, Path::of),
                Objects.requireNonNullElseGet(kernel, Kernel::fastest));
        Case byFlags = console.fromFlags(() -> caseOf((name, flagValue) -> flagValue));
        console.deliver(output, cases == null ? oneSky(model, byFlags) : manySkies(model, Table.read(cases)));
    }

    private record Case(Sky sky, double tempSensorC) {}

    /** Builds a case, asking for each value by its column's name and the flag's value. */
    private Case caseOf(ToDoubleBiFunction<String, Double> value) {
        Aerosol aerosol = new Aerosol(
                value.applyAsDouble("alpha1", alpha1),
                value.applyAsDouble("alpha2", alpha2),
                value.applyAsDouble("single_scattering_albedo", singleScatteringAlbedo),
                value.applyAsDouble("asymmetry", asymmetry));
        Sky sky = new Sky(
                value.applyAsDouble("zenith", zenithDeg),
                value.applyAsDouble("pressure", pressureHpa),
                value.applyAsDouble("precipitable_water", waterCm),
                value.applyAsDouble("ozone", ozoneAtmCm),
                value.applyAsDouble("aod500", aod500),
                aerosol,
                value.applyAsDouble("albedo", albedo));
        double tempC = value.applyAsDouble("temp_sensor", tempSensorC);
        return new Case(sky, Check.range("temp_sensor", tempC, Optics.LEAST_TEMP_C, Optics.GREATEST_TEMP_C, "°C"));
    }

    private String oneSky(SpectralModel model, Case only) {
        Spectrum spectrum = model.spectrum(only.sky());
        double[] totals = values(model.factors(List.of(only.sky()), new double[] {only.tempSensorC()})
                .get(0));
        if (json) {
            Json result = new Json();
            RESULTS.forEach(name -> result.with(name, totals[RESULTS.indexOf(name)]));
            return result.with(
                            "spectrum",
                            new Json()
                                    .with("wavelength", spectrum.wavelengthsNm())
                                    .with("ghi", spectrum.ghi())
                                    .with("dni", spectrum.dni())
                                    .with("dhi", spectrum.dhi()))
                    .toString();
        }
        console.say(String.format(
                Locale.ROOT,
                "GHI %.1f, DNI %.1f, DHI %.1f W/m²; factors %.4f, %.4f, %.4f",
                Arrays.stream(totals).boxed().toArray()));
        StringBuilder text = new StringBuilder("wavelength,ghi,dni,dhi\n");
        for (int i = 0; i < spectrum.wavelengthsNm().length; i++) {
            text.append(String.join(
                            ",",
                            cells(
                                    spectrum.wavelengthsNm()[i],
                                    spectrum.ghi()[i],
                                    spectrum.dni()[i],
                                    spectrum.dhi()[i])))
                    .append('\n');
        }
        return text.toString();
    }

    private String manySkies(SpectralModel model, Table table) {
        table.require("zenith");
        List<Case> all = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            int row = i;
            all.add(table.explain(row, () -> caseOf((name, flagValue) -> table.number(row, name, flagValue))));
        }
        List<String> absent = new ArrayList<>();
        caseOf((name, flagValue) -> {
            if (table.find(name) < 0) {
                absent.add(name + " " + Check.plain(flagValue));
            }
            return flagValue;
        });
        if (!absent.isEmpty()) {
            console.say("note: for the columns that the file lacks, every sky has " + String.join(", ", absent));
        }
        List<SpectralFactors> factors = model.factors(
                all.stream().map(Case::sky).toList(),
                all.stream().mapToDouble(Case::tempSensorC).toArray());
        return CsvText.extend(table, RESULTS, row -> cells(values(factors.get(row))));
    }

    private static double[] values(SpectralFactors sky) {
        return new double[] {sky.ghiWm2(), sky.dniWm2(), sky.dhiWm2(), sky.factorGhi(), sky.factorDni(), sky.factorDhi()
        };
    }

    private static List<String> cells(double... values) {
        return Arrays.stream(values).mapToObj(value -> CsvText.number(value, 7)).toList();
    }
}
