package dev.knoll.script.internal;

import dev.knoll.internal.tree.Node;
import dev.knoll.internal.tree.Type;
import groovy.lang.GroovyInterceptable;
import groovy.lang.MetaClass;
import java.util.Arrays;
import java.util.List;
import org.codehaus.groovy.runtime.InvokerHelper;
import org.jspecify.annotations.Nullable;

/**
 * A node as a script holds it. What a script writes goes through {@link Hooks}; the methods here serve Groovy's own
 * library, as when {@code sum()} adds a list of fields, and refuse what it would get silently wrong.
 */
@SuppressWarnings("ComparableType") // Groovy compares a field with numbers too.
public final class Field implements GroovyInterceptable, Comparable<Object> {
    private final Node node;
    private boolean used;

    Field(Node node) {
        this.node = node;
    }

    Node node() {
        return node;
    }

    /** The node, for something that keeps it. */
    Node use() {
        used = true;
        return node;
    }

    boolean isUsed() {
        return used;
    }

    @Override
    public @Nullable Object invokeMethod(String name, @Nullable Object arguments) {
        List<?> given = Arrays.asList(InvokerHelper.asArray(arguments));
        Operator operator = Operator.ofMethod(name);
        if (operator != null && given.size() == 1) {
            return operator.apply(Run.current().here("sum"), this, given.get(0));
        } else if (name.equals("asBoolean")) {
            throw Run.current().here("").error(Hints.condition(this));
        } else if (name.equals("compareTo") && given.size() == 1) {
            return compareTo(given.get(0));
        } else if (Hints.OBJECT_METHODS.contains(name)) {
            return getMetaClass().invokeMethod(this, name, arguments);
        }
        return methodMissing(name, arguments);
    }

    @Override
    public Object getProperty(String name) {
        if (name.equals("class")) {
            return Field.class;
        }
        throw Run.current().here(name).error(Hints.property(this, name));
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        throw Run.current()
                .here(name)
                .error("a field never changes; give options where it is made, as in perlin(scale: 50)");
    }

    @Override
    public MetaClass getMetaClass() {
        return InvokerHelper.getMetaClass(Field.class);
    }

    @Override
    public void setMetaClass(@Nullable MetaClass metaClass) {
        throw new UnsupportedOperationException("a field's methods are the words of the language");
    }

    /** Groovy calls this for a method pointer, such as {@code f.&abs}. */
    public @Nullable Object methodMissing(String name, @Nullable Object arguments) {
        return Words.callOn(Run.current().here(name), this, Arrays.asList(InvokerHelper.asArray(arguments)));
    }

    /** A list's {@code sum()} looks for this very method. Its type tells an editor that a sum is a field. */
    public @Nullable Field plus(@Nullable Object other) {
        return (Field) invokeMethod("plus", new Object[] {other});
    }

    /** Groovy asks this wherever it needs a truth value. */
    public boolean asBoolean() {
        throw Run.current().here("").error(Hints.condition(this));
    }

    /** Without this, a list's {@code max()} and {@code sort()} would order fields by their hash codes. */
    @Override
    public int compareTo(@Nullable Object other) {
        if (equals(other)) {
            return 0;
        }
        throw Run.current()
                .here("")
                .error("fields have no order, since it differs from place to place; write max(a, b), or a > b ? c : d");
    }

    /** "a field", "a colour", "a param" and so on. */
    @Override
    public String toString() {
        return node.varies() || node.type() != Type.FIELD ? node.describe() : "a param";
    }
}
