// Morphs and then skins one vertex. The renderer prepends the #version line and defines at most one of
// BONES_IN_UNIFORM_BUFFER and BONES_IN_TEXTURE; with neither, the mesh is rigid.
// There is no trigonometry here, because drivers may compute it as much as 2^-11 off.

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 joints0;
layout(location = 3) in vec4 weights0;
layout(location = 4) in vec4 joints1;
layout(location = 5) in vec4 weights1;

uniform mat4 viewProjection;
uniform int vertexCount;
uniform int targetCount;
uniform sampler2D morphDeltas;  // for each target and each vertex: a position texel, then a normal texel
uniform sampler2D morphWeights; // one texel for each target

out vec3 worldPosition;
out vec3 worldNormal;

// A data texture is one long row of texels, wrapped to the texture's width.
vec4 texel(sampler2D data, int index) {
    // Unsigned, because softpipe also divides in lanes that are switched off, where a signed overflow would crash it.
    uint width = uint(textureSize(data, 0).x);
    return texelFetch(data, ivec2(uint(index) % width, uint(index) / width), 0);
}

#if defined(BONES_IN_UNIFORM_BUFFER)
layout(std140) uniform Bones {
    mat4 bones[128];
};

mat4 jointMatrix(int joint) {
    return bones[joint];
}
#elif defined(BONES_IN_TEXTURE)
uniform sampler2D bones;

mat4 jointMatrix(int joint) {
    return mat4(texel(bones, 4 * joint), texel(bones, 4 * joint + 1),
                texel(bones, 4 * joint + 2), texel(bones, 4 * joint + 3));
}
#endif

#if defined(BONES_IN_UNIFORM_BUFFER) || defined(BONES_IN_TEXTURE)
uniform bool hasEightInfluences;

mat4 weightedSum(vec4 joints, vec4 weights) {
    return weights.x * jointMatrix(int(joints.x)) + weights.y * jointMatrix(int(joints.y))
         + weights.z * jointMatrix(int(joints.z)) + weights.w * jointMatrix(int(joints.w));
}

// The skinned node's own transform plays no part.
mat4 toWorld() {
    mat4 sum = weightedSum(joints0, weights0);
    if (hasEightInfluences) {
        sum += weightedSum(joints1, weights1);
    }
    return sum;
}
#else
uniform mat4 nodeWorld;

mat4 toWorld() {
    return nodeWorld;
}
#endif

// The inverse transpose, up to a positive factor: the cofactors, with the determinant's sign.
vec3 transformNormal(mat3 m, vec3 n) {
    mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
    vec3 turned = cofactors * (dot(m[0], cofactors[0]) < 0.0 ? -n : n);
    return dot(turned, turned) > 0.0 ? normalize(turned) : turned;
}

void main() {
    vec3 morphedPosition = position;
    vec3 morphedNormal = normal;
    for (int target = 0; target < targetCount; target++) {
        float weight = texel(morphWeights, target).r;
        int first = 2 * (target * vertexCount + gl_VertexID);
        morphedPosition += weight * texel(morphDeltas, first).xyz;
        morphedNormal += weight * texel(morphDeltas, first + 1).xyz;
    }

    mat4 matrix = toWorld();
    worldPosition = (matrix * vec4(morphedPosition, 1.0)).xyz;
    worldNormal = transformNormal(mat3(matrix), morphedNormal);
    gl_Position = viewProjection * vec4(worldPosition, 1.0);
}
