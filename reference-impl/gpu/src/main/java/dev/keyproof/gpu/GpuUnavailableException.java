package dev.keyproof.gpu;

/** This machine has no OpenGL 3.3 through EGL. The message is one line on what failed and what to install. */
public final class GpuUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    GpuUnavailableException(Throwable cause) {
        super(
                "rendering needs OpenGL 3.3 through EGL, on Linux ("
                        + String.valueOf(cause.getMessage()).lines().findFirst().orElse("")
                        + "); on Debian or Ubuntu: apt-get install libegl1 libgl1 libgl1-mesa-dri",
                cause);
    }
}
