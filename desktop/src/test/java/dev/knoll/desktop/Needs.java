package dev.knoll.desktop;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** What a test needs of the machine. Without it the test is skipped, with the reason; in CI it fails instead. */
public final class Needs {
    private Needs() {}

    /** Goes on only if the condition holds. */
    public static void that(boolean condition, String otherwise) {
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            assertTrue(condition, otherwise);
        }
        assumeTrue(condition, otherwise);
    }

    /** Goes on only if a test's thread can open a window. */
    public static void display() {
        String system = System.getProperty("os.name");
        assumeFalse(system.startsWith("Mac"), "macOS opens windows on the first thread only");
        that(
                system.startsWith("Windows")
                        || !System.getenv().getOrDefault("DISPLAY", "").isEmpty(),
                "there is no display; run the tests under xvfb-run");
    }
}
