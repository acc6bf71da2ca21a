package dev.knoll.conformance;

import dev.knoll.NoiseProgram;
import dev.knoll.error.Location;
import dev.knoll.internal.program.Declaration;
import dev.knoll.internal.program.OutputKind;
import dev.knoll.internal.program.ProgramBuilder;
import dev.knoll.internal.run.Routine;
import dev.knoll.internal.tree.Value;
import java.util.List;
import java.util.Map;

/** A field or a colour under test, with a title that says how a script would write it. */
public record Example(String title, Value value) {
    /** The name of the one output of {@link #program}. */
    public static final String OUTPUT = "main";

    public NoiseProgram program() {
        ProgramBuilder builder = new ProgramBuilder("example");
        OutputKind kind = value.isColor() ? OutputKind.TEXTURE : OutputKind.FIELD;
        builder.output(Declaration.of(kind, List.of(Value.of(OUTPUT), value), Map.of(), Location.NONE));
        return NoiseProgram.of(builder.build());
    }

    public Routine routine() {
        return program().world().routine(value);
    }

    @Override
    public String toString() {
        return title;
    }
}
