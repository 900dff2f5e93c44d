package dev.gnomon.benchmarks.internal.runner;

import com.google.gson.JsonObject;
import dev.gnomon.internal.simd.VectorSupport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a run was measured on. */
final class Hardware {
    private Hardware() {}

    static JsonObject describe() {
        JsonObject hardware = new JsonObject();
        hardware.addProperty("processor", processor());
        hardware.addProperty("cores", Runtime.getRuntime().availableProcessors());
        hardware.addProperty("vector_bits", vectorBits());
        hardware.addProperty("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        hardware.addProperty("java", System.getProperty("java.version"));
        return hardware;
    }

    static int vectorBits() {
        return VectorSupport.obstacle() == null ? VectorSupport.lanes() * Float.SIZE : 0;
    }

    private static String processor() {
        try {
            return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
                    .filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse("unknown");
        } catch (IOException e) {
            return "unknown";
        }
    }
}
