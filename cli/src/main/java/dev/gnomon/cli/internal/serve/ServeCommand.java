package dev.gnomon.cli.internal.serve;

import dev.gnomon.cli.internal.Console;
import dev.gnomon.cli.internal.EngineOptions;
import dev.gnomon.internal.Check;
import dev.gnomon.internal.Workers;
import dev.gnomon.service.internal.Access;
import dev.gnomon.service.internal.GnomonServer;
import dev.gnomon.service.internal.call.Limits;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the gRPC server until it is told to stop. No field names a gRPC class, so the help loads none. */
@Command(
        description = {
            "Serve the same calculations over gRPC, to programs in any language.",
            "It prints its address, then logs each call to standard error. Ctrl-C or SIGTERM stops it."
        },
        footer = "%nExamples:%n  gnomon serve%n"
                + "  gnomon serve --host 0.0.0.0 --tls-cert server.pem --tls-key server.key --token-file token")
public final class ServeCommand implements Runnable {
    @Option(
            names = "--host",
            paramLabel = "HOST",
            description =
                    "The address to listen on. Default: ${DEFAULT-VALUE}. Any but loopback needs TLS and authentication.")
    private String host = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}. 0 takes any free port.")
    private int port = 50051;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "The server's certificate chain, in PEM.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key, in PEM (PKCS #8).")
    private @Nullable Path key;

    @Option(
            names = "--client-ca",
            paramLabel = "FILE",
            description = "Require a client certificate that one of these has signed.")
    private @Nullable Path clientAuthority;

    @Option(names = "--token-file", paramLabel = "FILE", description = "Require the bearer token that this file holds.")
    private @Nullable Path tokenFile;

    @Option(names = "--insecure", description = "Allow any address without encryption or authentication.")
    private boolean insecure;

    @Option(names = "--metrics-port", paramLabel = "N", description = "Serve Prometheus metrics on this port.")
    private @Nullable Integer metricsPort;

    @Option(
            names = "--metrics-host",
            paramLabel = "HOST",
            description = "Their address. Default: ${DEFAULT-VALUE}. Any but loopback needs --insecure.")
    private String metricsHost = "127.0.0.1";

    @Option(
            names = "--max-message-mib",
            paramLabel = "N",
            description = "The largest request. Default: ${DEFAULT-VALUE}.")
    private int messageMib = Limits.DEFAULT.messageBytes() >> 20;

    @Option(names = "--max-records", paramLabel = "N", description = "The most in one call. Default: ${DEFAULT-VALUE}.")
    private long records = Limits.DEFAULT.records();

    @Option(names = "--max-calls", paramLabel = "N", description = "The most at once. Default: ${DEFAULT-VALUE}.")
    private int calls = Limits.DEFAULT.calls();

    @Option(
            names = "--idle-seconds",
            paramLabel = "N",
            description = "How long a call may wait for its client. Default: ${DEFAULT-VALUE}.")
    private long idleSeconds = Limits.DEFAULT.idle().toSeconds();

    @Option(
            names = "--grace-seconds",
            paramLabel = "N",
            description = "How long calls may run on after a signal to stop. Default: ${DEFAULT-VALUE}.")
    private long graceSeconds = 25;

    @Mixin
    private final EngineOptions engine = new EngineOptions();

    @Mixin
    private final Console console = new Console();

    @Override
    public void run() {
        Access access = console.fromFlags(this::access);
        Limits limits = console.fromFlags(this::limits);
        try (Workers workers = engine.workers(console);
                GnomonServer server = new GnomonServer(access, limits, workers, engine.kernel(console), console::say)) {
            Thread onSignal = new Thread(() -> stopAndExit(server), "gnomon-stop");
            Runtime.getRuntime().addShutdownHook(onSignal);
            announce(server);
            try {
                server.awaitStop();
                onSignal.join();
            } catch (InterruptedException e) {
                Runtime.getRuntime().removeShutdownHook(onSignal);
                Thread.currentThread().interrupt();
            }
        }
    }

    private Access access() {
        if ((certificate == null) != (key == null) || (clientAuthority != null && key == null)) {
            throw console.badUsage("TLS needs both --tls-cert and --tls-key, and --client-ca needs TLS");
        }
        return new Access(
                Access.resolve(host, port),
                metricsPort == null ? null : Access.resolve(metricsHost, metricsPort),
                certificate == null || key == null ? null : new Access.Tls(certificate, key, clientAuthority),
                tokenFile,
                insecure);
    }

    private Limits limits() {
        Check.range("--max-message-mib", messageMib, 1, 1024, "");
        Check.range("--idle-seconds", (double) idleSeconds, 1, 86_400, "");
        Check.range("--grace-seconds", (double) graceSeconds, 0, 86_400, "");
        return new Limits(
                messageMib << 20, records, calls, Duration.ofSeconds(idleSeconds), Limits.DEFAULT.heldBytes());
    }

    private void announce(GnomonServer server) {
        if (insecure) {
            console.warn(
                    "with --insecure, whoever can reach the address may be able to call the server and read its traffic");
        }
        console.out().println("Listening on " + server.target());
        server.metricsUrl().ifPresent(url -> console.out().println("Metrics at " + url));
        console.out().flush();
    }

    private void stopAndExit(GnomonServer server) {
        console.say("Stopping; running calls have " + graceSeconds + " s to finish.");
        try {
            server.stop(Duration.ofSeconds(graceSeconds));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        // Java would exit with 128 plus the signal, which service managers take for a failure.
        Runtime.getRuntime().halt(0);
    }
}
