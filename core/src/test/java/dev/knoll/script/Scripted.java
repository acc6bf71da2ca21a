package dev.knoll.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.knoll.NoiseProgram;
import dev.knoll.error.NoiseException;

/** Runs the short scripts of these tests. */
public final class Scripted {
    private Scripted() {}

    public static NoiseProgram program(String script) {
        return NoiseScripts.parse("test.groovy", script);
    }

    /** The first output at x = 3, y = 4, of a script that must draw no warning. */
    public static float value(String script) {
        NoiseProgram program = program(script);
        assertThat(program.warnings()).isEmpty();
        return value(program);
    }

    public static float value(NoiseProgram program) {
        return program.evaluator(program.outputs().get(0).name()).sample(3, 4);
    }

    public static NoiseException error(String script) {
        return assertThrows(NoiseException.class, () -> program(script));
    }

    /** A script from a table, in which a semicolon with a space on each side ends a line. */
    static String lines(String row) {
        return row.replace(" ; ", "\n");
    }
}
