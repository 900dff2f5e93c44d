package dev.gnomon.benchmarks.internal.service;

import dev.gnomon.series.Columns;
import dev.gnomon.series.Records;
import dev.gnomon.v1.Column;
import dev.gnomon.v1.CorrectionConfig;
import dev.gnomon.v1.CorrectionServiceGrpc;
import dev.gnomon.v1.StreamCorrectRequest;
import dev.gnomon.v1.StreamCorrectResponse;
import io.grpc.Channel;
import io.grpc.stub.ClientCallStreamObserver;
import io.grpc.stub.ClientResponseObserver;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One call of {@code StreamCorrect}. It sends when the server has room, and compares each value that comes back. */
final class CheckedStream implements ClientResponseObserver<StreamCorrectRequest, StreamCorrectResponse> {
    static final int BATCH_ROWS = 16_000;

    private final CorrectionConfig config;
    private final Records readings;
    private final Records expected;
    private final CompletableFuture<Void> done = new CompletableFuture<>();
    private int sent;
    private int received;

    private CheckedStream(CorrectionConfig config, Records readings, Records expected) {
        this.config = config;
        this.readings = readings;
        this.expected = expected;
    }

    /** Starts a call, which fails unless its result is {@code expected} to the bit. */
    static CompletableFuture<Void> start(Channel channel, CorrectionConfig config, Records readings, Records expected) {
        CheckedStream stream = new CheckedStream(config, readings, expected);
        CorrectionServiceGrpc.newStub(channel)
                .withDeadlineAfter(5, TimeUnit.MINUTES)
                .streamCorrect(stream);
        return stream.done;
    }

    @Override
    public void beforeStart(ClientCallStreamObserver<StreamCorrectRequest> requests) {
        requests.setOnReadyHandler(() -> {
            while (sent < readings.size() && requests.isReady()) {
                requests.onNext(nextRequest());
                if (sent == readings.size()) {
                    requests.onCompleted();
                }
            }
        });
    }

    private StreamCorrectRequest nextRequest() {
        StreamCorrectRequest.Builder request = StreamCorrectRequest.newBuilder();
        if (sent == 0) {
            request.setConfig(config);
        }
        int end = Math.min(readings.size(), sent + BATCH_ROWS);
        var records = request.getRecordsBuilder();
        for (int row = sent; row < end; row++) {
            records.addEpochMillis(readings.epochMillis()[row]);
        }
        for (String name : readings.names()) {
            double[] values = readings.column(name);
            Column.Builder column = Column.newBuilder();
            for (int row = sent; row < end; row++) {
                column.addValues(values[row]);
            }
            records.putColumns(name, column.build());
        }
        sent = end;
        return request.build();
    }

    @Override
    public void onNext(StreamCorrectResponse reply) {
        var records = reply.getRecords();
        int size = records.getEpochMillisCount();
        boolean same = true;
        for (int i = 0; i < size; i++) {
            same &= records.getEpochMillis(i) == expected.epochMillis()[received + i]
                    && records.getFlags(i) == expected.flags()[received + i];
        }
        for (String name : List.of(Columns.GHI, Columns.DNI, Columns.DHI)) {
            Column column = records.getColumnsOrThrow(name);
            double[] values = expected.column(name);
            for (int i = 0; i < size; i++) {
                same &= Double.compare(column.getValues(i), values[received + i]) == 0;
            }
        }
        if (!same) {
            onError(new IllegalStateException(
                    "the reply from record " + received + " differs from the library's result"));
        }
        received += size;
    }

    @Override
    public void onError(Throwable failure) {
        done.completeExceptionally(failure);
    }

    @Override
    public void onCompleted() {
        if (received != expected.size()) {
            onError(new IllegalStateException(received + " records came back, of " + expected.size()));
        }
        done.complete(null);
    }
}
