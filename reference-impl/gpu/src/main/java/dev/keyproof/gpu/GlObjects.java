package dev.keyproof.gpu;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.lwjgl.opengl.GL33C;

/** Makes OpenGL objects, and deletes all of them on closing. The context must be current. */
final class GlObjects implements AutoCloseable {
    private final List<Runnable> deletions = new ArrayList<>();

    int buffer() {
        return own(GL33C.glGenBuffers(), GL33C::glDeleteBuffers);
    }

    int texture() {
        return own(GL33C.glGenTextures(), GL33C::glDeleteTextures);
    }

    int vertexArray() {
        return own(GL33C.glGenVertexArrays(), GL33C::glDeleteVertexArrays);
    }

    /** Binds a new framebuffer with an 8-bit colour buffer and a depth buffer. */
    void bindFramebuffer(int width, int height) {
        int longestSide = GL33C.glGetInteger(GL33C.GL_MAX_RENDERBUFFER_SIZE);
        if (Math.max(width, height) > longestSide) {
            throw new IllegalArgumentException(
                    "this driver draws at most " + longestSide + " pixels across, not " + Math.max(width, height));
        }
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, own(GL33C.glGenFramebuffers(), GL33C::glDeleteFramebuffers));
        attach(GL33C.GL_COLOR_ATTACHMENT0, GL33C.GL_RGBA8, width, height);
        attach(GL33C.GL_DEPTH_ATTACHMENT, GL33C.GL_DEPTH_COMPONENT24, width, height);
        int status = GL33C.glCheckFramebufferStatus(GL33C.GL_FRAMEBUFFER);
        if (status != GL33C.GL_FRAMEBUFFER_COMPLETE) {
            throw new IllegalStateException("the framebuffer of " + width + " by " + height
                    + " pixels is incomplete, with the status 0x" + Integer.toHexString(status));
        }
        GL33C.glViewport(0, 0, width, height);
    }

    private void attach(int attachment, int format, int width, int height) {
        int renderbuffer = own(GL33C.glGenRenderbuffers(), GL33C::glDeleteRenderbuffers);
        GL33C.glBindRenderbuffer(GL33C.GL_RENDERBUFFER, renderbuffer);
        GL33C.glRenderbufferStorage(GL33C.GL_RENDERBUFFER, format, width, height);
        GL33C.glFramebufferRenderbuffer(GL33C.GL_FRAMEBUFFER, attachment, GL33C.GL_RENDERBUFFER, renderbuffer);
    }

    private int own(int name, IntConsumer delete) {
        deletions.add(() -> delete.accept(name));
        return name;
    }

    @Override
    public void close() {
        deletions.forEach(Runnable::run);
        deletions.clear();
    }
}
