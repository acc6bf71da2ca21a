#include "daylight.glsl"
attribute vec3 a_position;
attribute vec3 a_normal;
attribute vec4 a_color;
// Where it stands, and its size.
attribute vec4 a_place;
attribute float a_random;
uniform mat4 u_lens;
uniform vec3 u_corner;
varying vec3 v_color;

void main() {
    float angle = 44.0 * a_random;
    mat3 turn = mat3(cos(angle), 0.0, sin(angle), 0.0, 1.0, 0.0, -sin(angle), 0.0, cos(angle));
    vec3 position = u_corner + a_place.xyz + a_place.w * (turn * a_position);
    vec3 normal = turn * a_normal;
    vec3 light = 0.8 * SUN * max(dot(normal, TO_SUN), 0.0) + SKY * (0.9 + 0.4 * normal.y);
    vec3 albedo = a_color.rgb * mix(vec3(0.8, 0.85, 0.9), vec3(1.3, 1.15, 0.95), a_random);
    v_color = mix(albedo * sqrt(light), sky(normalize(position)), fog(position));
    gl_Position = u_lens * vec4(position, 1.0);
}
