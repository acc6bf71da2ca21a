package dev.knoll.bench;

import com.github.tommyettinger.cringe.CellularNoise;
import com.github.tommyettinger.cringe.PerlinNoise;
import com.github.tommyettinger.cringe.SimplexNoise;

/**
 * The workloads in cringe, at its best: its raw noise is called directly, with constant frequencies and
 * no wrapper. Each workload has a JVM to itself, so the JIT inlines it into the loop.
 */
final class Cringe {
    private static final PerlinNoise PERLIN = new PerlinNoise(1);
    private static final CellularNoise CELLS = new CellularNoise(1, CellularNoise.NoiseType.DISTANCE);

    /** A workload at one point. */
    interface Noise {
        float at(float x, float y, float z);
    }

    private Cringe() {}

    static Noise of(String workload) {
        return switch (workload) {
            case "perlin2" -> (x, y, z) -> PERLIN.getNoiseWithSeed(x / 64, y / 64, 1);
            case "perlinFbm6" -> (x, y, z) -> perlinFbm6(x / 256, y / 256);
            case "perlin3" -> (x, y, z) -> PERLIN.getNoiseWithSeed(x / 64, y / 64, z / 64, 1);
            case "simplex2" -> (x, y, z) -> SimplexNoise.noise(x / 64, y / 64, 1);
            case "simplex3" -> (x, y, z) -> SimplexNoise.noise(x / 64, y / 64, z / 64, 1);
            case "simplexFbm6" -> (x, y, z) -> simplexFbm6(x / 256, y / 256);
            case "cell2" -> (x, y, z) -> CELLS.basicCellular(x / 64, y / 64, 1);
            case "warpSimplexFbm6" -> (x, y, z) -> warped(x / 256, y / 256);
            case "island" -> (x, y, z) -> island(x / 2 - 256, y / 2 - 256);
            case "lava" -> (x, y, z) -> lava(x / 200, y / 200);
            default -> throw new IllegalArgumentException("no workload '" + workload + "'");
        };
    }

    static void fill(Noise noise, int width, int rows, int layers, float[] out) {
        int i = 0;
        for (int z = 0; z < layers; z++) {
            for (int y = 0; y < rows; y++) {
                for (int x = 0; x < width; x++) {
                    out[i++] = noise.at(x, y, z);
                }
            }
        }
    }

    /** Of the forms measured, Perlin octaves are fastest in a loop with a constant count, and simplex written out. */
    private static float perlinFbm6(float x, float y) {
        float sum = 0;
        float weight = 32 / 63f;
        float frequency = 1;
        for (int octave = 0; octave < 6; octave++, weight *= 0.5f, frequency *= 2) {
            sum += weight * PERLIN.getNoiseWithSeed(x * frequency, y * frequency, octave);
        }
        return sum;
    }

    private static float perlinFbm5(float x, float y, int seed) {
        float sum = 0;
        float weight = 16 / 31f;
        float frequency = 1;
        for (int octave = 0; octave < 5; octave++, weight *= 0.5f, frequency *= 2) {
            sum += weight * PERLIN.getNoiseWithSeed(x * frequency, y * frequency, seed + octave);
        }
        return sum;
    }

    private static float perlinFbm7(float x, float y, int seed) {
        float sum = 0;
        float weight = 64 / 127f;
        float frequency = 1;
        for (int octave = 0; octave < 7; octave++, weight *= 0.5f, frequency *= 2) {
            sum += weight * PERLIN.getNoiseWithSeed(x * frequency, y * frequency, seed + octave);
        }
        return sum;
    }

    private static float simplexFbm6(float x, float y) {
        return 32 / 63f * SimplexNoise.noise(x, y, 0)
                + 16 / 63f * SimplexNoise.noise(2 * x, 2 * y, 1)
                + 8 / 63f * SimplexNoise.noise(4 * x, 4 * y, 2)
                + 4 / 63f * SimplexNoise.noise(8 * x, 8 * y, 3)
                + 2 / 63f * SimplexNoise.noise(16 * x, 16 * y, 4)
                + 1 / 63f * SimplexNoise.noise(32 * x, 32 * y, 5);
    }

    private static float warped(float x, float y) {
        float strength = 40f / 256;
        return simplexFbm6(
                x + strength * PERLIN.getNoiseWithSeed(x, y, 11), y + strength * PERLIN.getNoiseWithSeed(x, y, 12));
    }

    /** The noise in the height of island.groovy. Most of the arithmetic on it is left out, in the peer's favour. */
    private static float island(float x, float y) {
        float dx = 22 * PERLIN.getNoiseWithSeed(x / 90, y / 90, 11);
        float dy = 22 * PERLIN.getNoiseWithSeed(x / 90, y / 90, 12);
        float hills = perlinFbm7((x + dx) / 170, (y + dy) / 170, 0);
        float base = 0.75f * hills + 0.42f - 0.5f * (x * x + y * y) / (215 * 215);
        return base > 0.1f ? base + 0.3f * perlinFbm5(x / 110, y / 110, 20) : base;
    }

    /** The field "twice" of lava.groovy. */
    private static float lava(float x, float y) {
        float swirl = 1.4f * 110 / 200;
        return perlinFbm5(x + swirl * warpedOnce(x, y, 100), y + swirl * warpedOnce(x, y, 200), 0);
    }

    private static float warpedOnce(float x, float y, int seed) {
        float swirl = 110f / 200;
        return perlinFbm5(x + swirl * perlinFbm5(x, y, seed + 10), y + swirl * perlinFbm5(x, y, seed + 20), seed);
    }
}
