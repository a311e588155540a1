// Colours one fragment. The numbers follow the order of the Java enum Coloring.

const int POSITION = 0;
const int NORMAL = 1;

uniform int coloring;
uniform vec3 boxMin;
uniform vec3 boxMax;
uniform vec3 baseColor;
uniform mat4 view;
uniform bool flatNormals;

in vec3 worldPosition;
in vec3 worldNormal;

out vec4 color;

// A face without normals has its own, on the side from which its corners run anticlockwise. The screen's derivatives
// give the side that is seen.
vec3 surfaceNormal() {
    vec3 seen = cross(dFdx(worldPosition), dFdy(worldPosition));
    vec3 n = !flatNormals ? worldNormal : gl_FrontFacing ? seen : -seen;
    return dot(n, n) > 0.0 ? normalize(n) : n;
}

// For people only: a key light over the viewer's shoulder, a fill from the other side, and sky against ground.
vec3 shaded() {
    vec3 faceNormal = cross(dFdx(worldPosition), dFdy(worldPosition));
    vec3 n = dot(worldNormal, worldNormal) > 0.0 ? worldNormal : faceNormal;
    n = dot(n, faceNormal) < 0.0 ? -n : n;
    n = dot(n, n) > 0.0 ? normalize(mat3(view) * n) : vec3(0.0, 0.0, 1.0);
    float key = max(dot(n, normalize(vec3(-0.45, 0.6, 0.66))), 0.0);
    float fill = max(dot(n, normalize(vec3(0.8, -0.1, 0.4))), 0.0);
    vec3 ambient = mix(vec3(0.07, 0.06, 0.06), vec3(0.17, 0.2, 0.26), 0.5 + 0.5 * n.y);
    vec3 light = ambient + key * vec3(0.72, 0.67, 0.58) + fill * vec3(0.07, 0.09, 0.13);
    return pow(max(baseColor, 0.02) * light, vec3(1.0 / 2.2));
}

void main() {
    if (coloring == POSITION) {
        color = vec4(0.1 + 0.9 * (worldPosition - boxMin) / (boxMax - boxMin), 1.0);
    } else if (coloring == NORMAL) {
        color = vec4(surfaceNormal() * 0.5 + 0.5, 1.0);
    } else {
        color = vec4(shaded(), 1.0);
    }
}
