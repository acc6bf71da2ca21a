varying vec3 v_color;

void main() {
    pixel = vec4(v_color, 1.0);
}
