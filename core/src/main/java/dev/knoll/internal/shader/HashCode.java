package dev.knoll.internal.shader;

import static dev.knoll.internal.shader.Syntax.bits;
import static dev.knoll.internal.shader.Syntax.fill;
import static dev.knoll.internal.shader.Syntax.join;

import dev.knoll.error.NoiseException;
import dev.knoll.internal.noise.Gradients;
import dev.knoll.internal.noise.LatticeHash;
import dev.knoll.internal.noise.Periods;
import java.util.function.Supplier;

/** {@link LatticeHash}, {@link Periods} and {@link Gradients} in GLSL, bit for bit where they are integers. */
final class HashCode {
    private static final String HASH = """
            // 32 random bits for each point of a lattice: the same bits as on the CPU.
            struct KnollSeed { uvec4 start; uint key; };
            uint knollScramble(uint bits) { return (bits ^ (bits >> 16)) * $scramble; }
            uint knollHash(ivec4 cell, KnollSeed seed) {
                uvec4 terms = uvec4(cell) * uvec4($x, $y, $z, $w) + seed.start;
                return knollScramble(terms.x ^ terms.y ^ terms.z ^ terms.w ^ seed.key);
            }
            """;

    private static final String POLISH = """
            // Makes a hash's low bits as random as its high ones.
            uint $name(uint bits) {
                bits = (bits ^ (bits >> 15)) * $factor;
                return bits ^ (bits >> 16);
            }
            """;

    private static final String WRAP = """
            // The moves, as a triangular matrix, after which a lattice repeats.
            struct KnollPeriods { ivec4 x; ivec4 y; ivec4 z; ivec4 w; };
            ivec4 knollWrap(ivec4 cell, KnollPeriods periods) {
                cell -= periods.x * $laps(cell.x, periods.x.x);
                cell -= periods.y * $laps(cell.y, periods.y.y);
                cell -= periods.z * $laps(cell.z, periods.z.z);
                return cell - periods.w * $laps(cell.w, periods.w.w);
            }
            """;

    private static final String TILE = """
            struct KnollTile { KnollSeed seed; KnollPeriods periods; };
            uint knollHash(ivec4 cell, KnollTile tile) { return knollHash($wrap(cell, tile.periods), tile.seed); }
            """;

    private HashCode() {}

    /**
     * Defines a function that takes a {@code $Seed seed}. Its repeating form has another type there, and another name.
     */
    static String seeded(Library library, String name, LatticeHash hash, Supplier<String> code) {
        String type = type(library, hash);
        return library.need(
                hash.repeats() ? name + "_tiled" : name, () -> code.get().replace("$Seed", type));
    }

    static String type(Library library, LatticeHash hash) {
        String plain = library.need(
                "KnollSeed",
                () -> fill(
                        HASH,
                        "scramble",
                        bits(LatticeHash.SCRAMBLE),
                        "x",
                        bits(LatticeHash.STEP_X),
                        "y",
                        bits(LatticeHash.STEP_Y),
                        "z",
                        bits(LatticeHash.STEP_Z),
                        "w",
                        bits(LatticeHash.STEP_W)));
        return hash.repeats() ? library.need("KnollTile", () -> fill(TILE, "wrap", wrap(library))) : plain;
    }

    static String literal(LatticeHash hash) {
        String seed =
                "KnollSeed(uvec4(" + join(4, ", ", axis -> bits(hash.start(axis))) + "), " + bits(hash.key(4)) + ")";
        return hash.repeats() ? "KnollTile(\n        " + seed + ",\n        " + literal(hash.periods()) + ")" : seed;
    }

    static String literal(Periods periods) {
        return "KnollPeriods("
                + join(4, ", ", row -> "ivec4(" + join(4, ", ", axis -> cells(periods.entry(row, axis))) + ")") + ")";
    }

    /** A period as an int, with room to add a cell's coordinate to it. */
    static String cells(long count) {
        if (Math.abs(count) > 1 << 30) {
            throw new NoiseException("a tile or loop of " + Math.abs(count)
                    + " cells is too long for a shader's 32-bit integers; shorten it, or use fewer octaves or levels");
        }
        return Long.toString(count);
    }

    static String wrap(Library library) {
        return library.need("knollWrap", () -> fill(WRAP, "laps", laps(library)));
    }

    static String laps(Library library) {
        return library.need("knollLaps", () -> """
                // Division rounded down, or 0 where nothing repeats.
                int $name(int cell, int period) {
                    return period == 0 ? 0 : cell >= 0 ? cell / period : -((period - 1 - cell) / period);
                }
                """);
    }

    static String polish(Library library) {
        return library.need("knollPolish", () -> fill(POLISH, "factor", bits(LatticeHash.POLISH)));
    }

    static String draw(Library library) {
        return library.need(
                "knollDraw",
                () -> fill(
                        "uint $name(uint bits, int index) { return $polish(knollScramble(bits + uint(index + 1) * $step)); }\n",
                        "polish",
                        polish(library),
                        "step",
                        bits(LatticeHash.STEP_Y)));
    }

    /** From polished bits to a number in [-1, 1). */
    static String signed(Library library) {
        return library.need(
                "knollSigned", () -> "float $name(uint bits) { return float(bits >> 9) / 4194304.0 - 1.0; }\n");
    }

    static String gradient(Library library, int dimensions) {
        return library.need("knollGradient" + dimensions, () -> switch (dimensions) {
            case 1 -> "vec4 $name(uint bits) { return vec4((float(bits >> 24) - 127.5) / 128.0, 0, 0, 0); }\n";
            case 2 -> fill("vec4 $name(uint bits) { return vec4($arc(bits), 0, 0); }\n", "arc", arc(library));
            case 3 -> fill("""
                    vec4 $name(uint bits) {
                        float height = (float((bits >> 20) & 15u) - 7.5) / 8.0;
                        return vec4(sqrt($sphere - height * height) * $arc(bits), height, 0);
                    }
                    """, "sphere", Gradients.SPHERE, "arc", arc(library));
            default -> fill("""
                    vec4 $name(uint bits) {
                        float share = (float((bits >> 20) & 15u) + 0.5) / 16.0;
                        return vec4(sqrt(share) * $arc(bits), sqrt(1.0 - share) * $arc(bits << 12));
                    }
                    """, "arc", arc(library));
        });
    }

    private static String arc(Library library) {
        return library.need("knollArc", () -> """
                // One of 256 directions, on two arcs close to the unit circle.
                vec2 $name(uint bits) {
                    float s = (float((bits >> 24) & 127u) - 63.5) / 64.0;
                    return vec2(s * (2.0 - abs(s)), (bits >> 31) == 0u ? 1.0 - s * s : s * s - 1.0);
                }
                """);
    }
}
