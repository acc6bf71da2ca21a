package dev.knoll.internal.run;

import dev.knoll.internal.term.Op;
import dev.knoll.internal.term.Term;
import org.jspecify.annotations.Nullable;

/** One instruction of a {@link Plan}. Its register is set while planning, and never changes afterwards. */
final class Step {
    enum Kind {
        CONSTANT,
        AXIS,
        /** An op whose inputs each have the step's shape, or are one number. */
        ARITHMETIC,
        /** A source whose inputs all have the step's shape. */
        SOURCE_AT_POINTS,
        /** A source whose inputs each run along a direction of their own. */
        SOURCE_ON_GRID,
        /** A lookup whose inputs all have the step's shape. */
        LOOKUP_AT_POINTS,
        /** A lookup whose inputs each run along a direction of their own. */
        LOOKUP_ON_GRID,
        /** Repeats its input along the directions that it lacks. */
        BROADCAST,
        /** A fusion with no source. */
        FUSED,
        /** Opens or closes a gate, by whether any sample of its input meets a need. */
        TEST
    }

    /** The gate of steps that always run. */
    static final int OPEN = 0;

    final Kind kind;
    final Term term;
    final Op op;
    final Step[] inputs;
    final int shape;

    /** The step runs only while this gate is open. */
    final int gate;

    /** For a TEST: the gate that it sets, and what opens that gate. */
    int opens;

    Guard.Need need = Guard.Need.NOT_ZERO;
    double limit;

    /** What is done to a source's floats, or all that a FUSED step does. Its operands are the last inputs. */
    @Nullable
    Fusion fusion;

    /** For a min or a max: while this gate is closed its second input is not computed, and the result is its first. */
    int skippableGate = OPEN;

    int register;

    Step(Kind kind, Term term, Step[] inputs, int shape, int gate) {
        this.kind = kind;
        this.term = term;
        this.op = term.op();
        this.inputs = inputs;
        this.shape = shape;
        this.gate = gate;
    }

    /** How many inputs come before a fusion's operands. */
    int ownInputs() {
        return inputs.length - (fusion == null ? 0 : fusion.operands().size());
    }

    /** Whether the result stays true all the way up a stack of blocks. */
    boolean ignoresLayers() {
        return kind != Kind.TEST && (shape & Layout.LAYERS) == 0;
    }

    /** Whether the step reads each sample of an input once, just before it writes that sample. */
    boolean mayOverwrite(Step input) {
        boolean onePass = op == Op.ADD || op == Op.SUBTRACT || op == Op.MULTIPLY || op == Op.DIVIDE;
        return input.shape == shape && (fusion != null || (kind == Kind.ARITHMETIC && onePass));
    }

    boolean isSource() {
        return kind == Kind.SOURCE_AT_POINTS || kind == Kind.SOURCE_ON_GRID;
    }
}
