package dev.knoll.generator;

import java.util.List;

/** Values that one loop over the samples computes, in an order that puts each after its inputs. */
record Pass(Kind kind, List<Value> values) {
    /** How many samples a turn of the loop takes. The order is the one in which a kernel usually needs them. */
    enum Kind {
        /** A vector of 64-bit lanes. Ints and floats fill half a vector. */
        WIDE,
        /** A vector of 32-bit lanes. */
        NARROW,
        /** One, for what has no vector form. */
        SCALAR;

        static Kind of(Value value) {
            boolean wide = value.type.isWide() || value.inputs.stream().anyMatch(input -> input.type.isWide());
            boolean changesType = value.op == Op.REINTERPRET || value.op == Op.CONVERT || value.type == Type.LONG;
            boolean scalar = value.op == Op.CALL || (changesType && value.graph.form() == Form.PLAIN);
            return scalar ? SCALAR : wide ? WIDE : NARROW;
        }
    }
}
