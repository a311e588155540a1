package dev.keyproof.gpu;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.curve.Vec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import org.joml.Matrix4dc;
import org.lwjgl.opengl.GL33C;

/** The shaders, linked for rigid meshes or for one kind of bone storage. It lives as long as its context. */
final class ShaderProgram {
    private final int name = GL33C.glCreateProgram();

    ShaderProgram(Optional<BoneStorage> bones) {
        String header = "#version 330 core\n"
                + bones.map(storage -> "#define BONES_IN_" + storage.name() + "\n")
                        .orElse("");
        attach(GL33C.GL_VERTEX_SHADER, header, "deform.vert.glsl");
        attach(GL33C.GL_FRAGMENT_SHADER, header, "color.frag.glsl");
        GL33C.glTransformFeedbackVaryings(
                name, new String[] {"worldPosition", "worldNormal"}, GL33C.GL_INTERLEAVED_ATTRIBS);
        GL33C.glLinkProgram(name);
        if (GL33C.glGetProgrami(name, GL33C.GL_LINK_STATUS) == GL33C.GL_FALSE) {
            throw new IllegalStateException("the shaders do not link: " + GL33C.glGetProgramInfoLog(name));
        }
        use();
        for (DataTexture.Unit unit : DataTexture.Unit.values()) {
            set(unit.sampler, unit.number);
        }
    }

    private void attach(int stage, String header, String resource) {
        int shader = GL33C.glCreateShader(stage);
        try (InputStream source = Objects.requireNonNull(ShaderProgram.class.getResourceAsStream(resource))) {
            GL33C.glShaderSource(shader, header + new String(source.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        GL33C.glCompileShader(shader);
        if (GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) == GL33C.GL_FALSE) {
            throw new IllegalStateException(resource + " does not compile: " + GL33C.glGetShaderInfoLog(shader));
        }
        GL33C.glAttachShader(name, shader);
        GL33C.glDeleteShader(shader);
    }

    void use() {
        GL33C.glUseProgram(name);
    }

    void set(String uniform, int value) {
        GL33C.glUniform1i(GL33C.glGetUniformLocation(name, uniform), value);
    }

    /** Sets a vec3 from the first three components. */
    void set(String uniform, Vec value) {
        GL33C.glUniform3f(GL33C.glGetUniformLocation(name, uniform), (float) value.get(0), (float) value.get(1), (float)
                value.get(2));
    }

    void set(String uniform, Matrix4dc value) {
        GL33C.glUniformMatrix4fv(GL33C.glGetUniformLocation(name, uniform), false, value.get(new float[16]));
    }
}
