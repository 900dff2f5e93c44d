package dev.gnomon.cli.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the shell completion script. */
@Command(
        description = "Print the script that completes commands and flags in bash and zsh.",
        footer = "%nExample:%n  source <(gnomon completion)")
public final class CompletionCommand implements Runnable {
    /** The command's name. It is the one command that needs all the others described. */
    public static final String NAME = "completion";

    private static final Pattern CHOICES = Pattern.compile("(?<=_args=)\\([^)]*\\)");

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    @Override
    public void run() {
        String script = AutoComplete.bash("gnomon", spec.root().commandLine());
        // picocli offers an enum's constants, which are typed as lower-case words with hyphens.
        String asTyped = CHOICES.matcher(script)
                .replaceAll(choices -> Matcher.quoteReplacement(
                        choices.group().toLowerCase(Locale.ROOT).replace('_', '-')));
        spec.commandLine().getOut().print(asTyped);
    }
}
