package dev.gnomon.datasets.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gnomon.datasets.internal.station.Station;
import dev.gnomon.internal.Workers;
import dev.gnomon.series.Records;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void overlappingAndShuffledFilesGiveEachMinuteOnce(int seed) throws IOException {
        Random random = new Random(seed);
        int minutes = 30_000;
        for (int from = 0; from < minutes; ) {
            int to = Math.min(minutes, from + 1 + random.nextInt(15_000));
            List<Integer> rows = new ArrayList<>(IntStream.range(Math.max(0, from - random.nextInt(3000)), to)
                    .boxed()
                    .toList());
            if (seed % 2 == 0) {
                Collections.shuffle(rows, random);
            }
            write(random.nextInt(1_000_000) + ".csv", rows);
            from = to;
        }
        assertThat(read(Series::readAll).column("ghi"))
                .isEqualTo(IntStream.range(0, minutes).mapToDouble(i -> i % 900).toArray());
    }

    @Test
    void aLongFileNewestFirstIsSortedThroughSeveralRuns() throws IOException {
        int minutes = 800_000;
        write(
                "a.csv",
                IntStream.range(0, minutes).mapToObj(i -> minutes - 1 - i).toList());
        Records all = read(Series::readAll);
        assertThat(all.epochMillis())
                .isEqualTo(
                        IntStream.range(0, minutes).mapToLong(i -> i * 60_000L).toArray());
        assertThat(all.column("ghi"))
                .isEqualTo(IntStream.range(0, minutes).mapToDouble(i -> i % 900).toArray());
    }

    @Test
    void theStepIsTheCommonestOfTheWholeArchive() throws IOException {
        write("a.csv", IntStream.range(0, 2000).mapToObj(i -> 10 * i).toList());
        write("b.csv", IntStream.range(20_000, 23_000).boxed().toList());
        Duration step = read(series -> {
            series.readAll();
            return series.timing().step();
        });
        assertThat(step).isEqualTo(Duration.ofMinutes(1));
    }

    private void write(String name, List<Integer> minutes) throws IOException {
        StringBuilder text = new StringBuilder("time,ghi\n");
        minutes.forEach(minute -> text.append(Instant.ofEpochSecond(60L * minute))
                .append(',')
                .append(minute % 900)
                .append('\n'));
        Files.writeString(folder.resolve(name), text);
    }

    private <T> T read(Function<Series, T> job) {
        Request request = new Request(Station.UNKNOWN, List.of("ghi"), List.of("ghi"), true);
        try (Workers workers = new Workers(2)) {
            return Archive.open(LocalSource.find(List.of(folder), List.of()), request, bytes -> {})
                    .read(workers, job);
        }
    }
}
