package dev.gnomon.datasets.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;

/** Text built as bytes, with numbers that need no objects and no locale. */
final class TextBuffer {
    private static final long[] POWERS_OF_TEN = {
        1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };

    private byte[] bytes;
    private int length;

    TextBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    TextBuffer(byte[] content) {
        bytes = content;
        length = content.length;
    }

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }

    void add(char character) {
        reserve(1);
        bytes[length++] = (byte) character;
    }

    void add(byte[] text) {
        reserve(text.length);
        System.arraycopy(text, 0, bytes, length, text.length);
        length += text.length;
    }

    /** Adds a whole number that is not negative, with leading zeros up to {@code width} digits. */
    void addDigits(int value, int width) {
        int digits = width;
        while (digits < POWERS_OF_TEN.length && value >= POWERS_OF_TEN[digits]) {
            digits++;
        }
        reserve(digits);
        int rest = value;
        for (int at = length + digits - 1; at >= length; at--) {
            bytes[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        length += digits;
    }

    /** Adds a number rounded to a fixed number of decimals, never as -0; a missing one adds nothing. */
    void addFixed(double value, int decimals) {
        double size = Math.abs(value);
        if (!(size < 1e9)) {
            add(Double.isFinite(value) ? Double.toString(value).getBytes(US_ASCII) : new byte[0]);
            return;
        }
        long scale = POWERS_OF_TEN[decimals];
        int whole = (int) size;
        int fraction = (int) ((size - whole) * scale + 0.5);
        if (fraction == scale) {
            whole++;
            fraction = 0;
        }
        if (value < 0 && (whole | fraction) != 0) {
            add('-');
        }
        addDigits(whole, 1);
        if (decimals > 0) {
            add('.');
            addDigits(fraction, decimals);
        }
    }

    private void reserve(int count) {
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + count));
        }
    }
}
