#include "daylight.glsl"
varying vec3 v_ray;

void main() {
    vec3 ray = normalize(v_ray);
    float toSun = max(dot(ray, TO_SUN), 0.0);
    float glow = 0.3 * pow(toSun, 48.0) + smoothstep(0.9993, 0.9997, toSun);
    pixel = vec4(sky(ray) + glow * vec3(1.0, 0.92, 0.75), 1.0);
}
