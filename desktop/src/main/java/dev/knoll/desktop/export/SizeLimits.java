package dev.knoll.desktop.export;

import dev.knoll.Output;
import dev.knoll.eval.Grid;
import java.util.Optional;

/** How large a file may be. Each limit is far above real use, and keeps a slip of the finger from filling the disk. */
public final class SizeLimits {
    /** Samples in a file: 32768 x 32768, or nearly seven hours of sound. */
    static final long SAMPLES = 1L << 30;

    /** Samples along one side. libpng refuses more by default, and a strip must hold a whole row. */
    static final int SIDE = 1_000_000;

    /** Samples along one side of a terrain's or a planet's mesh, whose text takes about 170 bytes a vertex. */
    static final int MESH_SIDE = 8193;

    /** Samples in a volume's mesh: 512 x 512 x 512. */
    static final long VOLUME_SAMPLES = 1L << 27;

    /** Points of a scatter, before {@code where:} and {@code avoid:} thin them. */
    static final long POINTS = 100_000_000;

    private SizeLimits() {}

    /** Why no file of this format may be so large, whatever it holds; empty if one may. */
    public static Optional<String> refusal(Format format, Grid grid) {
        if (format == Format.WAV) {
            return refusal(grid.width() > SAMPLES, "a sound of " + grid.width() + " samples", SAMPLES + " samples");
        }
        String size = "the size " + grid.width() + "x" + grid.rows();
        int side = format == Format.OBJ ? MESH_SIDE : SIDE;
        return refusal(Math.max(grid.width(), grid.rows()) > side, size, side + " a side")
                .or(() ->
                        refusal((long) grid.width() * grid.rows() > SAMPLES, size, SAMPLES + " samples (32768x32768)"));
    }

    static Optional<String> refusal(Format format, Output.Kind kind, Grid grid) {
        if (format != Format.OBJ) {
            return refusal(format, grid);
        }
        boolean volume = kind == Output.Kind.VOLUME;
        if (kind != Output.Kind.PLANET && (grid.width() < 2 || grid.rows() < 2 || (volume && grid.layers() < 2))) {
            return Optional.of("a mesh needs at least 2 samples each way");
        }
        return refusal(format, grid)
                .or(() -> refusal(
                        volume && (double) grid.width() * grid.rows() * grid.layers() > VOLUME_SAMPLES,
                        "the size " + grid.width() + "x" + grid.rows() + "x" + grid.layers(),
                        VOLUME_SAMPLES + " samples (512x512x512)"));
    }

    private static Optional<String> refusal(boolean tooLarge, String what, String limit) {
        return tooLarge
                ? Optional.of(what + " is too large: the limit is " + limit + "; write it in parts, with --origin")
                : Optional.empty();
    }
}
