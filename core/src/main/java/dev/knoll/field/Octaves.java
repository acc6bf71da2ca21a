package dev.knoll.field;

import dev.knoll.internal.tree.Value;
import java.util.HashMap;
import java.util.Map;

/** Settings for {@link Field#fbm} and its kin. Immutable: each method returns a changed copy. */
public final class Octaves {
    private final Map<String, Value> options;

    private Octaves(Map<String, Value> options) {
        this.options = options;
    }

    /** So many octaves; more gives finer detail. */
    public static Octaves of(int count) {
        return of(Noise.constant(count));
    }

    /** As many octaves as a param says; more gives finer detail. */
    public static Octaves of(Field count) {
        return new Octaves(Map.of("octaves", count.tree()));
    }

    /** One octave for each weight, in place of a count and a persistence. */
    public static Octaves weighted(double... weights) {
        return weighted(Words.constants(weights));
    }

    /** One octave for each weight, in place of a count and a persistence. The weights may be params. */
    public static Octaves weighted(Field... weights) {
        return new Octaves(Map.of("weights", Words.list(weights)));
    }

    /** Each octave's strength against the last, also called gain; higher is rougher. */
    public Octaves persistence(double persistence) {
        return persistence(Noise.constant(persistence));
    }

    /** Each octave's strength against the last, as a param; higher is rougher. */
    public Octaves persistence(Field persistence) {
        return with("persistence", persistence.tree());
    }

    /** How much finer each octave is than the last. */
    public Octaves lacunarity(double lacunarity) {
        return lacunarity(Noise.constant(lacunarity));
    }

    /** How much finer each octave is than the last, as a param. */
    public Octaves lacunarity(Field lacunarity) {
        return with("lacunarity", lacunarity.tree());
    }

    /**
     * How much each octave is scaled by the one before, from 0 to 1: a script's {@code weighted:}. Higher gives smooth
     * lowlands and rough heights, as in Musgrave's multifractals.
     *
     * @since 0.2.0
     */
    public Octaves weightedStrength(double strength) {
        return weightedStrength(Noise.constant(strength));
    }

    /**
     * How much each octave is scaled by the one before, as a param from 0 to 1.
     *
     * @since 0.2.0
     */
    public Octaves weightedStrength(Field strength) {
        return with("weighted", strength.tree());
    }

    Octaves with(String option, Value value) {
        Map<String, Value> changed = new HashMap<>(options);
        changed.put(option, value);
        return new Octaves(changed);
    }

    Map<String, Value> options() {
        return options;
    }
}
