package dev.gnomon.cli;

import dev.gnomon.cli.internal.CompletionCommand;
import dev.gnomon.cli.internal.calibration.AeronetCommand;
import dev.gnomon.cli.internal.calibration.CalibrateCommand;
import dev.gnomon.cli.internal.calibration.DurationCommand;
import dev.gnomon.cli.internal.compare.CompareCommand;
import dev.gnomon.cli.internal.correct.CorrectCommand;
import dev.gnomon.cli.internal.correct.SimulateCommand;
import dev.gnomon.cli.internal.data.ConvertCommand;
import dev.gnomon.cli.internal.data.InspectCommand;
import dev.gnomon.cli.internal.instrument.InstrumentCommand;
import dev.gnomon.cli.internal.quality.QcCommand;
import dev.gnomon.cli.internal.radiometers.ClassifyCommand;
import dev.gnomon.cli.internal.radiometers.IntegrateCommand;
import dev.gnomon.cli.internal.serve.ServeCommand;
import dev.gnomon.cli.internal.shadowband.ShadowbandCommand;
import dev.gnomon.cli.internal.spectrum.SpectrumCommand;
import java.util.LinkedHashMap;
import java.util.Map;

/** Every command, in the order that the help lists them. */
final class Commands {
    private Commands() {}

    static Map<String, Class<?>> byName() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("correct", CorrectCommand.class);
        commands.put("qc", QcCommand.class);
        commands.put("calibrate", CalibrateCommand.class);
        commands.put("duration", DurationCommand.class);
        commands.put("aeronet", AeronetCommand.class);
        commands.put("shadowband", ShadowbandCommand.class);
        commands.put("compare", CompareCommand.class);
        commands.put("classify", ClassifyCommand.class);
        commands.put("integrate", IntegrateCommand.class);
        commands.put("instrument", InstrumentCommand.class);
        commands.put("spectrum", SpectrumCommand.class);
        commands.put("inspect", InspectCommand.class);
        commands.put("convert", ConvertCommand.class);
        commands.put("simulate", SimulateCommand.class);
        commands.put("serve", ServeCommand.class);
        commands.put(CompletionCommand.NAME, CompletionCommand.class);
        return commands;
    }
}
