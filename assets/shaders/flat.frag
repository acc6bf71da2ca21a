uniform sampler2D u_texture;
varying vec4 v_color;
varying vec2 v_texel;

void main() {
    pixel = v_color * texture2D(u_texture, v_texel);
}
