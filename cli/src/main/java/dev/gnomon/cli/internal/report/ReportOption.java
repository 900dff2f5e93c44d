package dev.gnomon.cli.internal.report;

import dev.gnomon.InputException;
import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.StationData;
import dev.gnomon.datasets.internal.write.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The mixin that gives a command {@code --report}. */
public final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a page of charts, which works offline.")
    private @Nullable Path file;

    /** Tells whether a report was asked for. */
    public boolean wanted() {
        return file != null;
    }

    /** Before the work: refuses a report that would replace a station's file, or as {@link #protect(Path...)} does. */
    public void protect(StationData data, @Nullable Path... others) {
        data.protectFrom(file);
        protect(others);
    }

    /** Before the work: refuses a report that cannot be written, or would replace another input or output. */
    public void protect(@Nullable Path... others) {
        if (file == null) {
            return;
        }
        for (Path other : others) {
            if (other != null && resolved(other).equals(resolved(file))) {
                throw new InputException(
                        "the report " + file + " is also an input or an output; give the report another name");
            }
        }
        if (!Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file)) {
            new OutputFile(file).close();
        }
    }

    /** Follows links as far as the path exists. */
    private static Path resolved(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path folder = absolute.getParent();
            return folder == null ? absolute : resolved(folder).resolve(absolute.getFileName());
        }
    }

    /** Builds and writes the report if one was asked for, with the warnings that the command has printed. */
    public void write(Console console, Supplier<Report> builder) {
        if (file != null) {
            Report report = builder.get();
            console.warnings().forEach(report::warning);
            OutputFile.writeText(file, report.html());
            console.say("Wrote " + file);
        }
    }
}
