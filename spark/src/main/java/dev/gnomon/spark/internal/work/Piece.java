package dev.gnomon.spark.internal.work;

import dev.gnomon.series.Label;
import dev.gnomon.series.Records;
import dev.gnomon.series.Timing;
import dev.gnomon.sun.Site;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;

/** What reading sends to a period: {@link Findings} and then its {@link Readings}, or a {@link Fault} alone. */
public sealed interface Piece extends Serializable {
    /** Why a station cannot be corrected. */
    record Fault(String message) implements Piece {}

    /** What only the whole archive of a station can tell. */
    record Findings(
            double latitudeDeg,
            double longitudeDeg,
            double altitudeM,
            ZoneId zone,
            Duration step,
            Label label,
            List<String> calibrations,
            List<String> notes,
            List<String> warnings)
            implements Piece {

        static Findings of(
                Site site,
                ZoneId zone,
                Timing timing,
                List<String> calibrations,
                List<String> notes,
                List<String> warnings) {
            return new Findings(
                    site.latitudeDeg(),
                    site.longitudeDeg(),
                    site.altitudeM(),
                    zone,
                    timing.step(),
                    timing.label(),
                    calibrations,
                    notes,
                    warnings);
        }

        Periods periods(int months) {
            return new Periods(months, zone, new Site(latitudeDeg, longitudeDeg, altitudeM).solarOffsetMillis(), step);
        }
    }

    /** A block of records, column after column. */
    record Readings(List<String> names, byte[] packed) implements Piece {
        static Readings of(Records block) {
            List<String> names = List.copyOf(block.names());
            ByteBuffer bytes = ByteBuffer.allocate((2 + names.size()) * block.size() * Long.BYTES);
            bytes.asLongBuffer().put(block.epochMillis()).put(block.flags());
            for (int i = 0; i < names.size(); i++) {
                bytes.asDoubleBuffer().put((2 + i) * block.size(), block.column(names.get(i)));
            }
            return new Readings(names, bytes.array());
        }

        Records unpack() {
            int rows = packed.length / Long.BYTES / (2 + names.size());
            ByteBuffer bytes = ByteBuffer.wrap(packed);
            Records block = Records.at(new long[rows]);
            bytes.asLongBuffer().get(block.epochMillis()).get(block.flags());
            for (int i = 0; i < names.size(); i++) {
                double[] values = new double[rows];
                bytes.asDoubleBuffer().get((2 + i) * rows, values);
                block = block.with(names.get(i), values);
            }
            return block;
        }
    }
}
