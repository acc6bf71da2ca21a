attribute vec3 a_position;
uniform mat4 u_lens;
uniform vec3 u_corner;
// Texture coordinates for each unit of ground, and at the corner.
uniform vec2 u_texels;
// The height of the water, and the depth that hides most of its bed.
uniform vec2 u_water;
varying vec3 v_position;
varying vec2 v_texel;

void main() {
    v_texel = a_position.xz * u_texels.x + u_texels.y;
    v_position = a_position + u_corner;
    // The water is drawn on its bed, so the bed must stay near enough to cover the same pixels.
    v_position.y = max(v_position.y, u_water.x - 3.0 * u_water.y);
    gl_Position = u_lens * vec4(v_position, 1.0);
}
