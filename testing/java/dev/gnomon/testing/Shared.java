package dev.gnomon.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The measurements and expected values kept beside the checkout. Without them a test is skipped, or fails in CI. */
public final class Shared {
    private Shared() {}

    /** Returns a file or folder under the shared folder. Tests run in their module's folder. */
    public static Path path(String relative) {
        Path path = Path.of("../../shared").resolve(relative).toAbsolutePath().normalize();
        if (!Files.exists(path) && "true".equals(System.getenv("CI"))) {
            fail(path + " is missing, and CI needs it");
        }
        assumeTrue(Files.exists(path), path + " is missing");
        return path;
    }

    /** Reads a CSV file under the shared folder. */
    public static Csv csv(String relative) {
        return Csv.read(path(relative));
    }
}
