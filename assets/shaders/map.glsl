// Paints an output as MapPicture does on the CPU. COLOR is defined if the output is a colour.
uniform vec2 u_tile;
uniform vec2 u_range;
uniform sampler2D u_palette;
// The number of the top row, since the squares are counted from the top.
uniform float u_top;

const vec4 NOT_A_NUMBER = vec4(1.0, 0.0, 1.0, 1.0);

vec4 shade(vec4 p) {
    if (u_tile.x > 0.0) {
        p.xy = mod(p.xy, u_tile);
    }
#ifdef COLOR
    vec4 color = KNOLL(p);
    if (any(isnan(color))) {
        return NOT_A_NUMBER;
    }
    color = clamp(color, 0.0, 1.0);
    vec2 square = floor(vec2(gl_FragCoord.x, u_top + 1.0 - gl_FragCoord.y) / 12.0);
    vec3 ground = mod(square.x + square.y, 2.0) < 1.0 ? vec3(42, 47, 58) : vec3(30, 34, 42);
    return vec4(mix(ground / 255.0, color.rgb, color.a), 1.0);
#else
    float value = KNOLL(p);
    if (isnan(value)) {
        return NOT_A_NUMBER;
    }
    float share = clamp((value - u_range.x) / u_range.y, 0.0, 1.0);
    return texelFetch(u_palette, ivec2(share * 255.0 + 0.5, 0), 0);
#endif
}
