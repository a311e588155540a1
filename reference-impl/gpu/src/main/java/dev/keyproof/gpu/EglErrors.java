package dev.keyproof.gpu;

import java.util.List;
import org.lwjgl.egl.EGL15;

/** Puts EGL's error codes into words. */
final class EglErrors {
    /** In the order of their codes, from EGL_SUCCESS on. */
    private static final List<String> NAMES = List.of(
            "SUCCESS",
            "NOT_INITIALIZED",
            "BAD_ACCESS",
            "BAD_ALLOC",
            "BAD_ATTRIBUTE",
            "BAD_CONFIG",
            "BAD_CONTEXT",
            "BAD_CURRENT_SURFACE",
            "BAD_DISPLAY",
            "BAD_MATCH",
            "BAD_NATIVE_PIXMAP",
            "BAD_NATIVE_WINDOW",
            "BAD_PARAMETER",
            "BAD_SURFACE",
            "CONTEXT_LOST");

    private static final int SUCCESS = 0x3000;

    private EglErrors() {}

    static String describe(String call, int code) {
        int index = code - SUCCESS;
        return index == 0
                ? call + " found nothing"
                : call + " failed with " + (index > 0 && index < NAMES.size() ? "EGL_" + NAMES.get(index) + ", " : "")
                        + "0x" + Integer.toHexString(code);
    }

    /** For the call that this thread has just seen fail. */
    static String last(String call) {
        return describe(call, EGL15.eglGetError());
    }
}
