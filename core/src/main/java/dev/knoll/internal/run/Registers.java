package dev.knoll.internal.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives each step a register, reusing one as soon as its last reader has run. */
final class Registers {
    private Registers() {}

    /**
     * Returns the number of registers used. A step shares one with an input only if it {@link Step#mayOverwrite may}.
     *
     * @param stacked whether steps that ignore z run once for a stack of blocks. What a later block may read then needs a
     *     register that nothing else ever writes.
     */
    static int allocate(Step[] steps, Step[] results, boolean stacked) {
        Map<Step, Step> lastReader = new HashMap<>();
        Set<Step> kept = new HashSet<>(Arrays.asList(results));
        for (Step step : steps) {
            for (Step input : step.inputs) {
                lastReader.put(input, step);
                if (stacked && input.ignoresLayers() && (!step.ignoresLayers() || step.gate != input.gate)) {
                    kept.add(input);
                }
            }
        }
        Deque<Integer> free = new ArrayDeque<>();
        int count = 0;
        for (Step step : steps) {
            // A register that was just read is still in the processor's cache.
            for (Step input : step.inputs) {
                if (step.mayOverwrite(input) && !kept.contains(input) && lastReader.remove(input, step)) {
                    free.push(input.register);
                }
            }
            if (step.kind != Step.Kind.TEST) {
                boolean exclusive = stacked && step.ignoresLayers() && kept.contains(step);
                step.register = exclusive || free.isEmpty() ? count++ : free.pop();
            }
            for (Step input : step.inputs) {
                if (!kept.contains(input) && lastReader.remove(input, step)) {
                    free.push(input.register);
                }
            }
        }
        return count;
    }
}
