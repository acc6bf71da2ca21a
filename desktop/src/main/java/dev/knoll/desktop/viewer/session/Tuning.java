package dev.knoll.desktop.viewer.session;

import dev.knoll.NoiseProgram;
import dev.knoll.Param;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The user's changes to a script's seed and params. They are kept apart from the script, and so outlive a reload.
 *
 * @param seed null for the script's own
 * @param params the values that were set, by name
 */
public record Tuning(@Nullable Long seed, Map<String, Double> params) {
    /** The script as it was written. */
    public static final Tuning NONE = new Tuning(null, Map.of());

    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\p{L}\\p{N}_.=+-]+");

    public Tuning {
        params = Map.copyOf(params);
    }

    public Tuning withSeed(long newSeed) {
        return new Tuning(newSeed, params);
    }

    public Tuning with(String param, double value) {
        Map<String, Double> changed = new HashMap<>(params);
        changed.put(param, value);
        return new Tuning(seed, changed);
    }

    /** The seed in force. */
    public long seedOf(NoiseProgram program) {
        return seed == null ? program.seed() : seed;
    }

    /** The value in force: the one that was set, or the nearest to it that an edited script still allows. */
    public double valueOf(Param param) {
        Double value = params.get(param.name());
        if (value == null) {
            return param.value();
        }
        return param.isWhole()
                ? Math.max(Math.ceil(param.min()), Math.min(Math.floor(param.max()), Math.rint(value)))
                : Math.max(param.min(), Math.min(param.max(), value));
    }

    /** The program with these changes; a param that it no longer has is passed over. */
    public NoiseProgram applyTo(NoiseProgram program) {
        NoiseProgram tuned = seed == null ? program : program.withSeed(seed);
        for (Param param : program.params()) {
            if (valueOf(param) != param.value()) {
                tuned = tuned.withParam(param.name(), valueOf(param));
            }
        }
        return tuned;
    }

    /** The flags that give any command this world. */
    public String flagsFor(NoiseProgram program) {
        StringBuilder flags = new StringBuilder("--seed " + seedOf(program));
        for (Param param : program.params()) {
            if (valueOf(param) != param.value()) {
                String setting = param.name() + "="
                        + BigDecimal.valueOf(valueOf(param))
                                .stripTrailingZeros()
                                .toPlainString();
                flags.append(" --set ").append(quoted(setting));
            }
        }
        return flags.toString();
    }

    private static String quoted(String word) {
        return SAFE_IN_A_SHELL.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
