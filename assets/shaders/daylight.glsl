// The light and air of a landscape. Positions are relative to the eye. Sunlight.java has the same sun and sky.
const vec3 TO_SUN = vec3(-0.887, 0.461, 0.0);
const vec3 SUN = vec3(1.62, 1.44, 1.14);
const vec3 SKY = vec3(0.26, 0.32, 0.43);
const vec3 ZENITH = vec3(0.27, 0.47, 0.78);

// The centre of the clear ground as x and z, and 1 over the distance from it at which the fog closes.
uniform vec3 u_fog;

// The haze at the horizon, which is warmer toward the sun.
vec3 haze(vec3 ray) {
    return mix(vec3(0.72, 0.83, 0.94), vec3(0.99, 0.94, 0.86), 0.125 * pow(1.001 - ray.x, 3.0));
}

vec3 sky(vec3 ray) {
    float low = 1.0 - max(ray.y, 0.0);
    low *= low;
    return mix(ZENITH, haze(ray), low * low * low);
}

// A thin haze everywhere, and a bank that hides the end of the ground.
float fog(vec3 position) {
    float far = length(position.xz - u_fog.xy) * u_fog.z;
    float thickness = 2.3 * length(position) * u_fog.z;
    return 1.0 - exp(-thickness * sqrt(sqrt(thickness))) * (1.0 - smoothstep(0.45, 1.0, far));
}
