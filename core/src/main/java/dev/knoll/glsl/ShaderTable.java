package dev.knoll.glsl;

import dev.knoll.internal.noise.Blue;
import dev.knoll.internal.shader.ShaderText;

/** A texture that generated GLSL reads. It is the same for every program and seed. */
public final class ShaderTable {
    static final ShaderTable BLUE_MASK = new ShaderTable();

    private ShaderTable() {}

    /** The name of its {@code sampler2D}. */
    public String uniform() {
        return ShaderText.BLUE_MASK;
    }

    /** Texels in a row. */
    public int width() {
        return Blue.SIDE;
    }

    /** Rows of texels. */
    public int height() {
        return Blue.SIDE;
    }

    /** A new array of four bytes a texel, from row 0 on. Upload it as plain RGBA8, not sRGB, with nearest filtering. */
    public byte[] rgba() {
        byte[] bytes = new byte[4 * Blue.SIDE * Blue.SIDE];
        for (int texel = 0; 4 * texel < bytes.length; texel++) {
            int rank = Blue.rank(texel % Blue.SIDE, texel / Blue.SIDE);
            bytes[4 * texel] = (byte) (rank >> 8);
            bytes[4 * texel + 1] = (byte) rank;
            bytes[4 * texel + 3] = (byte) 255;
        }
        return bytes;
    }
}
