package dev.gnomon.benchmarks.internal.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.FormatMethod;
import dev.gnomon.correction.CorrectionSettings;
import dev.gnomon.correction.Corrector;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.simulation.internal.Simulator;
import dev.gnomon.sun.Site;
import dev.gnomon.v1.CorrectionConfig;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Starts {@code gnomon serve} with a 1 GB heap, and times sixteen streams at once, then one beside the library. It exits
 * with 1 if a result differs from the library's, or one stream has under half the library's speed.
 */
public final class ServiceLoad {
    private static final int YEAR = 525_600;
    private static final int STREAMS = 16;
    private static final int ROUNDS = 9;
    private static final double LEAST_SHARE = 0.5;
    private static final Site SITE = new Site(37.091, -2.358, 500);
    private static final CorrectionSettings SETTINGS = CorrectionSettings.of(SITE, Timing.MINUTE_END);

    private ServiceLoad() {}

    /** A simulated year of minutes, and what the library makes of it. */
    private record Year(Records readings, Records expected) {
        static Year simulate(int seed) {
            Records all = new Simulator(SETTINGS, seed, Simulator.USUAL_CLOUDINESS, 1)
                    .simulate(Instant.parse("2021-01-01T00:01:00Z"), YEAR);
            Records readings = Records.at(all.epochMillis());
            for (String name : Corrector.INPUTS) {
                readings = all.has(name) ? readings.with(name, all.column(name)) : readings;
            }
            return new Year(readings, Corrector.correct(SETTINGS, readings));
        }

        CompletableFuture<Void> stream(ManagedChannel channel) {
            CorrectionConfig.Builder config = CorrectionConfig.newBuilder();
            config.getStationBuilder().getTimingBuilder().getStepBuilder().setSeconds(60);
            config.getStationBuilder()
                    .getSiteBuilder()
                    .setLatitudeDeg(SITE.latitudeDeg())
                    .setLongitudeDeg(SITE.longitudeDeg())
                    .setAltitudeM(SITE.altitudeM());
            return CheckedStream.start(channel, config.build(), readings, expected);
        }

        void correctInProcess(Workers workers) {
            Corrector corrector = new Corrector(SETTINGS, workers, day -> {});
            corrector.accept(readings);
            corrector.finish();
        }
    }

    /** Runs from the project's root. With {@code --check} it runs only the sixteen streams, and judges no speed. */
    public static void main(String[] args) throws IOException, InterruptedException {
        ProcessBuilder command =
                new ProcessBuilder("./gnomon", "serve", "--port", "0").redirectError(ProcessBuilder.Redirect.DISCARD);
        command.environment().put("JAVA_OPTS", "-Xmx1g -XX:+ExitOnOutOfMemoryError");
        Process server = command.start();
        boolean met;
        try {
            met = measure(server.inputReader(UTF_8).readLine(), List.of(args).contains("--check"));
        } finally {
            server.destroy();
            server.waitFor();
        }
        System.exit(met ? 0 : 1);
    }

    private static boolean measure(@Nullable String announcement, boolean checkOnly) {
        if (announcement == null) {
            throw new IllegalStateException("the server did not start; run gnomon serve to see why");
        }
        // Neighbouring streams get different weather, so that results which reach the wrong one are noticed.
        List<Year> years = List.of(Year.simulate(1), Year.simulate(2));
        ManagedChannel channel = Grpc.newChannelBuilder(
                        announcement.replace("Listening on ", ""), InsecureChannelCredentials.create())
                .build();
        try {
            double seconds = seconds(() -> IntStream.range(0, STREAMS)
                    .mapToObj(i -> years.get(i % 2).stream(channel))
                    .toList()
                    .forEach(CompletableFuture::join));
            print("%d streams of a year at once, on a new server: all correct in %.1f s", STREAMS, seconds);
            return checkOnly || oneStream(years.get(0), channel) >= LEAST_SHARE;
        } finally {
            channel.shutdownNow();
        }
    }

    /** The two take turns, so that a change in the computer's load meets both. */
    private static double oneStream(Year year, ManagedChannel channel) {
        double[] inProcess = new double[ROUNDS];
        double[] streamed = new double[ROUNDS];
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            for (int round = -ROUNDS; round < ROUNDS; round++) {
                // The measured rounds overwrite those that warm up.
                int at = Math.floorMod(round, ROUNDS);
                inProcess[at] = seconds(() -> year.correctInProcess(workers));
                streamed[at] = seconds(() -> year.stream(channel).join());
            }
        }
        double share = median(inProcess) / median(streamed);
        print("In process: %.2f million records/s", YEAR / 1e6 / median(inProcess));
        print(
                "One stream: %.2f million records/s, %.0f %% of that (goal: %.0f %%)",
                YEAR / 1e6 / median(streamed), 100 * share, 100 * LEAST_SHARE);
        return share;
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    @FormatMethod
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
