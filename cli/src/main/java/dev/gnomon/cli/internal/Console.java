package dev.gnomon.cli.internal;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.read.ReadLog;
import dev.gnomon.datasets.internal.write.OutputFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A mixin through which a command speaks: results to standard output, everything else to standard error. */
@Command
public final class Console {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    private final List<String> warnings = new ArrayList<>();

    /** Returns the stream for results. */
    public PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** Writes a result to a file, or to standard output if there is none. */
    public void deliver(@Nullable Path file, String text) {
        if (file == null) {
            out().print(text);
        } else {
            OutputFile.writeText(file, text);
        }
    }

    /** Prints a line of the summary. */
    public void say(String line) {
        spec.commandLine().getErr().println(printable(line));
    }

    /** Prints a warning, and keeps it for the result's record. */
    public void warn(String warning) {
        warnings.add(warning);
        say("warning: " + warning);
    }

    /** Returns the warnings so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Prints what reading the data files brought up. */
    public void report(ReadLog log) {
        log.notes().forEach(note -> say("note: " + note));
        log.warningsAndTroubles().forEach(this::warn);
    }

    /** Returns an error of usage, which exits with 2. */
    public ParameterException badUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** Builds something from flags, so that a value out of range counts as bad usage. */
    public <T> T fromFlags(Supplier<T> builder) {
        try {
            return builder.get();
        } catch (InputException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    /** Formats a count with thousands separators. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Text from a file must not drive the terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }
}
