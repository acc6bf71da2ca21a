attribute vec4 a_position;
attribute vec4 a_color;
attribute vec2 a_texCoord0;
uniform mat4 u_projTrans;
varying vec4 v_color;
varying vec2 v_texel;

void main() {
    // libGDX packs a colour into a float, which costs alpha its lowest bit.
    v_color = vec4(a_color.rgb, a_color.a * (255.0 / 254.0));
    v_texel = a_texCoord0;
    gl_Position = u_projTrans * a_position;
}
