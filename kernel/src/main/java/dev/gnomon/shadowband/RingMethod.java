package dev.gnomon.shadowband;

/** The ways to correct a ring's reading. */
public enum RingMethod {
    /** Sky and ground are each evenly bright. On a horizontal sensor this is Drummond's factor. */
    GEOMETRIC,
    /** A regression on the geometric factor, the sky's brightness and clearness, and the zenith angle. */
    BATLLES_A,
    /** The like, in four intervals of clearness. It has presets for the four walls. */
    BATLLES_B,
    /** A ratio for each of 256 kinds of sky. It has a preset for horizontal sensors. */
    LEBARON,
    /** The radiance of each half of the sky follows from the clearness index. It needs no fit. */
    MUNEER_ZHANG,
    /** An even background and a circumsolar part. */
    STEVEN;

    /** Tells whether the method has coefficients that can be fitted to a reference. */
    public boolean isEmpirical() {
        return this != GEOMETRIC && this != MUNEER_ZHANG;
    }

    Formula formula() {
        return switch (this) {
            case GEOMETRIC -> new Formula.Theory(false);
            case BATLLES_A -> Batlles.A;
            case BATLLES_B -> Batlles.B;
            case LEBARON -> new LeBaron();
            case MUNEER_ZHANG -> new Formula.Theory(true);
            case STEVEN -> new Steven();
        };
    }
}
