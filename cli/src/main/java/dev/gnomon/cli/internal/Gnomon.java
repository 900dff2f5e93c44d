package dev.gnomon.cli.internal;

import dev.gnomon.InputException;
import dev.gnomon.datasets.internal.station.TimeWords;
import dev.gnomon.internal.Names;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command: it parses the arguments, and turns every failure into one plain message and an exit code. */
@Command(
        name = "gnomon",
        description = "Corrects, calibrates and benchmarks solar radiometers.",
        mixinStandardHelpOptions = true,
        sortOptions = false,
        sortSynopsis = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        versionProvider = Gnomon.class,
        scope = ScopeType.INHERIT)
public final class Gnomon implements CommandLine.IVersionProvider {
    /** Runs one command and returns its exit code. */
    public static int run(Map<String, Class<?>> commands, String[] args, PrintWriter out, PrintWriter err) {
        CommandLine root = new CommandLine(new Gnomon());
        // Describing a command takes reflection, so only the one that is named is described.
        boolean named = args.length > 0 && commands.containsKey(args[0]) && !args[0].equals(CompletionCommand.NAME);
        commands.forEach((name, type) -> {
            if (!named || name.equals(args[0])) {
                root.addSubcommand(name, type);
            }
        });
        root.registerConverter(ZoneId.class, converter(TimeWords::zone))
                .registerConverter(Duration.class, converter(TimeWords::step))
                .registerConverter(LocalDate.class, converter(Gnomon::date))
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err)
                .setParameterExceptionHandler((failure, unused) -> badUsage(failure, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err));
        registerEnums(root, root);
        try {
            return root.execute(args.length == 0 ? new String[] {"--help"} : args)
                    | (args.length == 0 ? ExitCode.USAGE : 0);
        } catch (OutOfMemoryError e) {
            err.println("gnomon: out of memory; raise the limit, for example with JAVA_OPTS=-Xmx2g");
            return ExitCode.SOFTWARE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Returns this release's version. */
    public static String version() {
        return Objects.requireNonNullElse(Gnomon.class.getPackage().getImplementationVersion(), "development");
    }

    @Override
    public String[] getVersion() {
        return new String[] {"gnomon " + version()};
    }

    /** Lets every enum option take its constants as lower-case words with hyphens. */
    @SuppressWarnings({"unchecked", "rawtypes"}) // picocli gives the option's type as Class<?>.
    private static void registerEnums(CommandLine root, CommandLine command) {
        for (ArgSpec argument : command.getCommandSpec().args()) {
            for (Class<?> type : argument.auxiliaryTypes()) {
                if (type.isEnum()) {
                    root.registerConverter((Class) type, converter(word -> Names.parse((Class) type, "it", word)));
                }
            }
        }
        command.getSubcommands().values().forEach(child -> registerEnums(root, child));
    }

    private static <T> ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (InputException e) {
                throw new TypeConversionException(e.getMessage());
            }
        };
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new InputException("\"" + text + "\" is not a date; write it as 2021-06-30", e);
        }
    }

    private static int badUsage(ParameterException failure, PrintWriter err) {
        err.println("gnomon: " + Console.printable(String.valueOf(failure.getMessage())));
        UnmatchedArgumentException.printSuggestions(failure, err);
        err.println("See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int failed(Exception failure, PrintWriter err) {
        if (failure instanceof InputException) {
            err.println("gnomon: " + Console.printable(String.valueOf(failure.getMessage())));
        } else if (Boolean.getBoolean("gnomon.debug")) {
            failure.printStackTrace(err);
        } else {
            err.println("gnomon: this is a fault in Gnomon itself (" + failure
                    + "); JAVA_OPTS=-Dgnomon.debug=true shows where");
        }
        return ExitCode.SOFTWARE;
    }
}
