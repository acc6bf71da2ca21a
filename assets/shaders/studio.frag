uniform vec4 u_centre;
uniform vec3 u_toSun;
// The radius of a planet's air; 0 for a block.
uniform float u_air;
varying vec3 v_ray;

const vec3 BACKDROP = vec3(0.055, 0.063, 0.078);

void main() {
    vec3 ray = normalize(v_ray);
    vec3 nearest = ray * dot(ray, u_centre.xyz) - u_centre.xyz;
    float miss = length(nearest);
    vec3 color = BACKDROP;
    if (u_air > 0.0) {
        float day = smoothstep(-0.5, 0.6, dot(nearest / miss, u_toSun));
        color += vec3(0.22, 0.42, 0.85) * (0.1 + 0.6 * day) * exp(-26.0 * max(miss / u_air - 1.0, 0.0));
    } else {
        color += vec3(0.075, 0.085, 0.11) * exp(-1.1 * miss * miss);
    }
    // Half a level of dither keeps the dark gradient from showing as rings.
    pixel = vec4(color + (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 128.0, 1.0);
}
