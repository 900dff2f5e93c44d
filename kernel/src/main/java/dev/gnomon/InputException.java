package dev.gnomon;

/** Data or a setting that Gnomon cannot use. The message is written for the user: the cause, then the fix. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Reports a fault in the user's words. */
    public InputException(String message) {
        super(message);
    }

    /** Reports a fault that a lower layer found, with the context that layer lacked. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
