package dev.gnomon.datasets.internal.write;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;

/** Text built as bytes, with numbers that need no objects and no locale. */
public final class TextBuffer {
    private static final int[] POWERS_OF_TEN = {
        1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
    };

    private byte[] bytes;
    private int length;

    /** Starts an empty text, which grows past its capacity as needed. */
    public TextBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    TextBuffer(byte[] content) {
        bytes = content;
        length = content.length;
    }

    /** Returns the array whose start is the text. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns the number of bytes of text. */
    public int length() {
        return length;
    }

    /** Adds an ASCII character. */
    public void add(char character) {
        reserve(1);
        bytes[length++] = (byte) character;
    }

    /** Adds encoded text. */
    public void add(byte[] text) {
        reserve(text.length);
        System.arraycopy(text, 0, bytes, length, text.length);
        length += text.length;
    }

    /** Adds hh:mm:ss. */
    public void addTimeOfDay(int seconds) {
        reserve(8);
        putDigits(seconds / 3600, 2, length);
        bytes[length + 2] = ':';
        putDigits(seconds / 60 % 60, 2, length + 3);
        bytes[length + 5] = ':';
        putDigits(seconds % 60, 2, length + 6);
        length += 8;
    }

    /** Adds a whole number that is not negative, with leading zeros up to {@code width} digits. */
    public void addDigits(int value, int width) {
        int digits = width;
        while (digits < POWERS_OF_TEN.length && value >= POWERS_OF_TEN[digits]) {
            digits++;
        }
        reserve(digits);
        putDigits(value, digits, length);
        length += digits;
    }

    /** Adds a number rounded to a fixed number of decimals, never as -0; a missing one adds nothing. */
    public void addFixed(double value, int decimals) {
        double size = Math.abs(value);
        if (!(size < 1e9)) {
            add(Double.isFinite(value) ? Double.toString(value).getBytes(US_ASCII) : new byte[0]);
            return;
        }
        int scale = POWERS_OF_TEN[decimals];
        int whole = (int) size;
        int fraction = (int) ((size - whole) * scale + 0.5);
        if (fraction == scale) {
            whole++;
            fraction = 0;
        }
        reserve(21);
        int at = length;
        if (value < 0 && (whole | fraction) != 0) {
            bytes[at++] = '-';
        }
        int digits = 1;
        while (digits < POWERS_OF_TEN.length && whole >= POWERS_OF_TEN[digits]) {
            digits++;
        }
        putDigits(whole, digits, at);
        at += digits;
        if (decimals > 0) {
            bytes[at] = '.';
            putDigits(fraction, decimals, at + 1);
            at += 1 + decimals;
        }
        length = at;
    }

    /** Drops the zeros that end the number added last, which must have a point, and then a bare point. */
    void trimDecimals() {
        while (bytes[length - 1] == '0') {
            length--;
        }
        length -= bytes[length - 1] == '.' ? 1 : 0;
    }

    /** Two digits a step, with the common widths needing no loop. */
    private void putDigits(int value, int count, int at) {
        int rest = value;
        int left = count;
        for (; left > 2; left -= 2) {
            putPair(rest % 100, at + left - 2);
            rest /= 100;
        }
        if (left == 2) {
            putPair(rest, at);
        } else {
            bytes[at] = (byte) ('0' + rest);
        }
    }

    private void putPair(int value, int at) {
        int tens = (value * 103) >>> 10;
        bytes[at] = (byte) ('0' + tens);
        bytes[at + 1] = (byte) ('0' + value - 10 * tens);
    }

    /** Returns the number that {@link #addFixed} writes. */
    static double round(double value, int decimals) {
        double size = Math.abs(value);
        if (!(size < 1e9)) {
            return value;
        }
        long scale = POWERS_OF_TEN[decimals];
        long whole = (long) size;
        long units = whole * scale + (long) ((size - whole) * scale + 0.5);
        return (double) (value < 0 ? -units : units) / scale;
    }

    private void reserve(int count) {
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + count));
        }
    }
}
