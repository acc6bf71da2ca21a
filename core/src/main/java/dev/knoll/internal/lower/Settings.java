package dev.knoll.internal.lower;

import java.util.Map;
import java.util.Set;

/**
 * What a program is bound to before it is lowered.
 *
 * @param params values for params; one that is absent takes its default
 * @param symbolic params to keep as names rather than numbers, for a shader's uniforms
 */
public record Settings(long seed, Map<String, Double> params, Set<String> symbolic) {
    public Settings {
        params = Map.copyOf(params);
        symbolic = Set.copyOf(symbolic);
    }
}
