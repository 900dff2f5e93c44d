package dev.gnomon.internal.simd;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** Decides once whether this JVM can run vector code at speed. No vector class may be touched unless it can. */
public final class VectorSupport {
    private static final String MODULE = "jdk.incubator.vector";
    private static final @Nullable String OBSTACLE = findObstacle();

    private VectorSupport() {}

    /** Returns why vector code cannot be used here, or null if it can. */
    public static @Nullable String obstacle() {
        return OBSTACLE;
    }

    /** Returns the number of records in a vector, once {@link #obstacle} has given null. */
    public static int lanes() {
        return VectorMath.LANES;
    }

    /** Makes a vector kernel, once {@link #obstacle} has given null. */
    public static SpectralKernel newKernel(Band[] bands, WarmResponse response) {
        return new VectorKernel(bands, response);
    }

    private static @Nullable String findObstacle() {
        if (ModuleLayer.boot().findModule(MODULE).isEmpty() && !loadModule()) {
            return "Java was started without --add-modules jdk.incubator.vector";
        }
        if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            return "this Java lacks the module jdk.management, which tells what the processor can do";
        }
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            boolean stopsEarly = option(vm, "TieredCompilation").equals("true")
                    && Integer.parseInt(option(vm, "TieredStopAtLevel")) < 4;
            if (stopsEarly || option(vm, "UseCompiler").equals("false")) {
                return "Java's optimising compiler is switched off";
            }
            if (option(vm, "UseFMA").equals("false")) {
                return "the processor has no fused multiply-add";
            }
        } catch (IllegalArgumentException e) {
            return "this Java is not a HotSpot VM";
        }
        return lanes() < 4 ? "the processor's vectors are narrower than 128 bits" : null;
    }

    /**
     * Java prints a warning at every start with {@code --add-modules} of an incubator, which nothing silences. Our own
     * launchers so export the JDK's module loader instead; anywhere else this call is refused.
     */
    private static boolean loadModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static String option(HotSpotDiagnosticMXBean vm, String name) {
        return vm.getVMOption(name).getValue();
    }
}
