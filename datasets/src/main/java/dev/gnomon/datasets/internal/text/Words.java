package dev.gnomon.datasets.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Eight bytes of text as one number, the first byte lowest. */
final class Words {
    /** Times a byte, gives a word of that byte. */
    static final long EACH_BYTE = 0x0101010101010101L;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    static long at(byte[] bytes, int position) {
        return (long) WORDS.get(bytes, position);
    }
}
