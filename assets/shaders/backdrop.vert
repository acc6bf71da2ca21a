attribute vec2 a_position;
uniform vec3 u_ahead;
uniform vec3 u_right;
uniform vec3 u_up;
varying vec3 v_ray;

void main() {
    v_ray = u_ahead + a_position.x * u_right + a_position.y * u_up;
    gl_Position = vec4(a_position, 1.0, 1.0);
}
