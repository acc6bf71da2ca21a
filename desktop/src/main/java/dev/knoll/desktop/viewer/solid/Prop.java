package dev.knoll.desktop.viewer.solid;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The small models that stand for a scatter's points, one unit tall. A scatter's name picks its model. */
enum Prop {
    CONIFER("pine|fir|conifer|spruce|tree|forest|wood", 1.35f, "2f6640", new float[][] {
        {0.06f, -0.3f}, {0.06f, 0.16f}, {0.3f, 0.14f}, {0.13f, 0.52f}, {0.22f, 0.5f}, {0, 1}
    }),
    BROADLEAF("oak|birch|palm|orchard|apple", 1.1f, "5b8f3e", new float[][] {
        {0.06f, -0.3f}, {0.06f, 0.28f}, {0.38f, 0.44f}, {0.33f, 0.8f}, {0, 1}
    }),
    ROCK("rock|stone|boulder|ore|pebble", 0.42f, "8d8a86", new float[][] {
        {0.8f, -0.6f}, {0.85f, 0.3f}, {0.45f, 0.85f}, {0, 1}
    }),
    HOUSE("house|hut|village|town|cit(y|ies)|camp|tower", 0.9f, "b5533c", new float[][] {
        {0.52f, -0.6f}, {0.52f, 0.5f}, {0.66f, 0.48f}, {0, 1}
    }),
    BUSH("", 0.45f, "7aa348", new float[][] {{0.45f, -0.3f}, {0.7f, 0.35f}, {0.45f, 0.82f}, {0, 1}});

    /** Floats to a vertex: position, normal and packed colour. */
    static final int STRIDE = 7;

    private final Pattern names;
    private final float height;
    private final String color;

    @SuppressWarnings("ImmutableEnumChecker") // It is never written.
    private final float[][] profile;

    /** A model turned on a lathe from a profile of radius and height, bottom to top. */
    Prop(String names, float height, String color, float[][] profile) {
        this.names = Pattern.compile("(?i)(?<![a-z])(" + names + ")");
        this.height = height;
        this.color = color;
        this.profile = profile;
    }

    static Prop forName(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z])", " ");
        return Stream.of(BROADLEAF, ROCK, HOUSE, CONIFER)
                .filter(prop -> prop.names.matcher(words).find())
                .findFirst()
                .orElse(BUSH);
    }

    /** How tall it stands, for each unit of its scatter's spacing. */
    float height() {
        return height;
    }

    /** Flat-shaded triangles. */
    float[] vertices() {
        int sides = this == HOUSE ? 4 : 5;
        FloatArray vertices = new FloatArray();
        for (int ring = 0; ring + 1 < profile.length; ring++) {
            boolean underside = profile[ring + 1][1] < profile[ring][1];
            for (int side = 0; side < sides && !underside; side++) {
                Vector3 a = point(ring, side, sides);
                Vector3 b = point(ring, side + 1, sides);
                Vector3 c = point(ring + 1, side + 1, sides);
                triangle(vertices, colorOf(ring), a, c, b);
                if (profile[ring + 1][0] > 0) {
                    triangle(vertices, colorOf(ring), a, point(ring + 1, side, sides), c);
                }
            }
        }
        return vertices.toArray();
    }

    private Color colorOf(int ring) {
        if (ring == 0 && (this == CONIFER || this == BROADLEAF)) {
            return Color.valueOf("5a4330");
        }
        return Color.valueOf(ring == 0 && this == HOUSE ? "e8dfcc" : color);
    }

    private Vector3 point(int ring, int side, int sides) {
        float angle = MathUtils.PI2 * side / sides;
        return new Vector3(
                profile[ring][0] * MathUtils.cos(angle), profile[ring][1], profile[ring][0] * MathUtils.sin(angle));
    }

    private static void triangle(FloatArray vertices, Color color, Vector3 a, Vector3 b, Vector3 c) {
        Vector3 normal = b.cpy().sub(a).crs(c.cpy().sub(a)).nor();
        for (Vector3 corner : List.of(a, b, c)) {
            vertices.addAll(corner.x, corner.y, corner.z, normal.x, normal.y, normal.z, color.toFloatBits());
        }
    }
}
