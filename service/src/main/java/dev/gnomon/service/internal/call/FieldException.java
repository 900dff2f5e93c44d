package dev.gnomon.service.internal.call;

/** A fault in one field of a request. */
public final class FieldException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String field;
    private final String problem;

    /**
     * Reports a fault.
     *
     * @param field its path, such as {@code site.latitude_deg}
     * @param problem the cause, then the fix
     */
    public FieldException(String field, String problem) {
        super(field + ": " + problem);
        this.field = field;
        this.problem = problem;
    }

    /** Returns the same fault as the message that holds {@code parent} sees it. */
    public FieldException under(String parent) {
        return new FieldException(parent + "." + field, problem);
    }

    String field() {
        return field;
    }

    String problem() {
        return problem;
    }
}
