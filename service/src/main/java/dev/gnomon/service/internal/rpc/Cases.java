package dev.gnomon.service.internal.rpc;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.Message;
import dev.gnomon.InputException;
import dev.gnomon.service.internal.call.Call;
import dev.gnomon.service.internal.call.FieldException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Messages whose fields are columns, each with a value for every case, one value for all, or none for a default. */
final class Cases {
    private Cases() {}

    /** Returns the number of cases, once the columns agree on it. */
    static int count(Message columns) {
        List<FieldDescriptor> fields = columns.getDescriptorForType().getFields();
        int size =
                fields.stream().mapToInt(columns::getRepeatedFieldCount).max().orElse(0);
        for (FieldDescriptor field : fields) {
            int length = columns.getRepeatedFieldCount(field);
            if (length > 1 && length != size) {
                throw new FieldException(field.getName(), "it has " + length + " values; give 0, 1 or " + size);
            }
        }
        return size;
    }

    /** Answers the cases at {@code field}, {@code perReply} at a time. {@code answer} gets a range of them. */
    static <R> void inChunks(
            Call<?, R> call, String field, Message columns, int perReply, BiFunction<Integer, Integer, R> answer) {
        int size = Fields.read(field, columns, Cases::count);
        call.count(size);
        for (int first = 0; first < size; first += perReply) {
            int from = first;
            call.send(Fields.read(field, columns, same -> answer.apply(from, Math.min(size, from + perReply))));
        }
    }

    static double value(List<Double> column, int row, double fallback) {
        return column.isEmpty() ? fallback : column.get(column.size() == 1 ? 0 : row);
    }

    /** Builds one case, and adds its index to a complaint. */
    static <T> T row(int row, Supplier<T> builder) {
        try {
            return builder.get();
        } catch (InputException e) {
            throw new InputException(e.getMessage() + " (at index " + row + ")", e);
        }
    }
}
