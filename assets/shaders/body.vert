attribute vec3 a_position;
attribute vec3 a_normal;
// Alpha is the share of the surroundings that is open.
attribute vec4 a_color;
uniform mat4 u_lens;
// The body's centre relative to the eye, and what brings its radius to 1.
uniform vec4 u_centre;
// The mesh's origin relative to that centre, before scaling.
uniform vec3 u_origin;
uniform vec3 u_toSun;
// 1 for a planet, 0 for a block.
uniform float u_air;
// 1 to paint it as NaN is painted.
uniform float u_loud;
varying vec3 v_color;

const vec3 AIR = vec3(0.36, 0.60, 1.0);

void main() {
    vec3 local = (a_position + u_origin) * u_centre.w;
    vec3 position = local + u_centre.xyz;
    vec3 outward = normalize(local + 1e-6);
    float day = mix(1.0, smoothstep(-0.2, 0.25, dot(outward, u_toSun)), u_air);
    float direct = day * max(dot(a_normal, u_toSun), 0.0);
    vec3 sky = mix(vec3(0.16, 0.15, 0.15), vec3(0.34, 0.39, 0.48), 0.5 + 0.5 * a_normal.y);
    vec3 light = (vec3(1.2, 1.12, 0.98) * direct + mix(sky, vec3(0.03, 0.04, 0.07), u_air)) * a_color.a * a_color.a;
    float limb = 1.0 - abs(dot(outward, normalize(position)));
    v_color = mix(a_color.rgb * sqrt(light), AIR, u_air * (0.1 + 0.9 * day) * 0.6 * limb * limb * limb);
    v_color = mix(v_color, vec3(1.0, 0.0, 1.0), u_loud);
    gl_Position = u_lens * vec4(position, 1.0);
}
