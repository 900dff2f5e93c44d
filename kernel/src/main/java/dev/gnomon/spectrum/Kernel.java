package dev.gnomon.spectrum;

import dev.gnomon.InputException;
import dev.gnomon.internal.simd.VectorSupport;
import java.util.Optional;

/** The code that computes spectra. The two agree to 2e-5, and each gives the same bits on every run. */
public enum Kernel {
    /** Single-precision SIMD. It needs {@code --add-modules jdk.incubator.vector}. */
    VECTOR,
    /** Plain double precision, many times slower. */
    SCALAR;

    /** Returns the vector kernel if this JVM can run it, else the scalar one. */
    public static Kernel fastest() {
        return VectorSupport.obstacle() == null ? VECTOR : SCALAR;
    }

    /** Returns why this JVM cannot run the vector kernel, if it cannot. */
    public static Optional<String> vectorObstacle() {
        return Optional.ofNullable(VectorSupport.obstacle());
    }

    /** Returns this kernel, or says why this JVM cannot run it. */
    public Kernel require() {
        if (this == VECTOR && VectorSupport.obstacle() != null) {
            throw new InputException("the vector kernel cannot run: " + VectorSupport.obstacle()
                    + "; mend that or use the scalar kernel");
        }
        return this;
    }
}
