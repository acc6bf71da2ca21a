package dev.knoll.bench;

import com.github.tommyettinger.cringe.CellularNoise;
import com.github.tommyettinger.cringe.PerlinNoise;
import com.github.tommyettinger.cringe.SimplexNoise;

/**
 * The workloads of bench.groovy in cringe, at its best: its raw noise is called directly, with constant frequencies and
 * no wrapper. Each workload has a JVM to itself, so the JIT inlines it into the loop.
 */
final class Cringe {
    private static final PerlinNoise PERLIN = new PerlinNoise(1);
    private static final CellularNoise CELLS = new CellularNoise(1, CellularNoise.NoiseType.DISTANCE);
    private static final int OCTAVES = 6;
    private static final float FIRST_WEIGHT = 32f / 63;

    /** A workload at one point. */
    interface Noise {
        float at(float x, float y, float z);
    }

    private Cringe() {}

    static Noise of(String workload) {
        return switch (workload) {
            case "perlin2" -> (x, y, z) -> PERLIN.getNoiseWithSeed(x / 64, y / 64, 1);
            case "perlinFbm6" -> (x, y, z) -> perlinFbm(x / 256, y / 256);
            case "perlin3" -> (x, y, z) -> PERLIN.getNoiseWithSeed(x / 64, y / 64, z / 64, 1);
            case "simplex2" -> (x, y, z) -> SimplexNoise.noise(x / 64, y / 64, 1);
            case "simplex3" -> (x, y, z) -> SimplexNoise.noise(x / 64, y / 64, z / 64, 1);
            case "simplexFbm6" -> (x, y, z) -> simplexFbm(x / 256, y / 256);
            case "cell2" -> (x, y, z) -> CELLS.basicCellular(x / 64, y / 64, 1);
            case "warpSimplexFbm6" -> (x, y, z) -> warped(x / 256, y / 256);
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

    private static float perlinFbm(float x, float y) {
        float sum = 0;
        float weight = FIRST_WEIGHT;
        float frequency = 1;
        for (int octave = 0; octave < OCTAVES; octave++, weight *= 0.5f, frequency *= 2) {
            sum += weight * PERLIN.getNoiseWithSeed(x * frequency, y * frequency, octave);
        }
        return sum;
    }

    private static float simplexFbm(float x, float y) {
        float sum = 0;
        float weight = FIRST_WEIGHT;
        float frequency = 1;
        for (int octave = 0; octave < OCTAVES; octave++, weight *= 0.5f, frequency *= 2) {
            sum += weight * SimplexNoise.noise(x * frequency, y * frequency, octave);
        }
        return sum;
    }

    private static float warped(float x, float y) {
        float strength = 40f / 256;
        return simplexFbm(
                x + strength * PERLIN.getNoiseWithSeed(x, y, 11), y + strength * PERLIN.getNoiseWithSeed(x, y, 12));
    }
}
