package dev.knoll.generator;

import java.util.Map;

/** Writes one plain pass as a method of its own. The JIT is slow to compile a method that holds dozens of loops. */
final class PlainPassCode extends ScalarCode {
    private final PassMethod method = new PassMethod();
    private final int varied;
    private final ScalarCode caller;

    PlainPassCode(Map<Value, Array> stored, int varied, ScalarCode caller) {
        super(stored);
        this.varied = varied;
        this.caller = caller;
    }

    /** Adds the method to a file, and its call to the caller. */
    void write(SourceFile file, String stem, Map<Array, Value> stores, String from, String to) {
        loop(stores, varied, from.equals("0") ? from : method.parameter("int", from), "to");
        caller.line(method.define(file, stem, text(), 0, to));
    }

    @Override
    void openTerms(Value sum) {
        open("for (int term = 0; term < " + method.parameter("int", (String) sum.detail) + "; term++)");
    }

    @Override
    String name(Array array) {
        return method.parameter(array.type().java() + "[]", caller.name(array));
    }

    @Override
    String of(Value value) {
        boolean shared = !value.dependsOn(varied) && value.op != Op.CONSTANT;
        return shared ? method.parameter(value.type.java(), caller.variable(value)) : super.of(value);
    }
}
