package dev.keyproof.gpu;

import java.nio.IntBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL15;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;

/** An OpenGL 3.3 core context with no surface. It is current only within {@link #call}, so any one thread may use it. */
final class EglContext implements AutoCloseable {
    private static final int PLATFORM_DEVICE = 0x313F;
    private static final int PLATFORM_SURFACELESS = 0x31DD;
    private static final int MOST_DEVICES = 16;

    private final long display;
    private final long context;
    private final GLCapabilities capabilities;
    private boolean closed;

    private EglContext(long display, long context) {
        this.display = display;
        this.context = context;
        this.capabilities = GL.createCapabilities();
        release();
    }

    /** Opens a context on the first hardware device that gives one, else on Mesa's software rasteriser. */
    static synchronized EglContext open() {
        try {
            Configuration.OPENGL_CONTEXT_API.set("EGL");
            Set<String> failures = new LinkedHashSet<>();
            return Stream.concat(
                            hardwareDevices().stream().map(device -> Map.entry(PLATFORM_DEVICE, device)),
                            Stream.of(Map.entry(PLATFORM_SURFACELESS, 0L)))
                    .flatMap(
                            platform -> openOn(display(platform.getKey(), platform.getValue()), failures::add).stream())
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(String.join("; ", failures)));
        } catch (LinkageError | IllegalStateException e) {
            throw new GpuUnavailableException(e);
        }
    }

    /** None if one of Mesa's variables asks for a software rasteriser. */
    private static List<Long> hardwareDevices() {
        long queryDevices = EGL15.eglGetProcAddress("eglQueryDevicesEXT");
        long queryString = EGL15.eglGetProcAddress("eglQueryDeviceStringEXT");
        PointerBuffer devices = BufferUtils.createPointerBuffer(MOST_DEVICES);
        IntBuffer count = BufferUtils.createIntBuffer(1);
        if (queryDevices == 0
                || queryString == 0
                || System.getenv("GALLIUM_DRIVER") != null
                || System.getenv("LIBGL_ALWAYS_SOFTWARE") != null
                || JNI.callPPI(MOST_DEVICES, devices.address(), MemoryUtil.memAddress(count), queryDevices) == 0) {
            return List.of();
        }
        return IntStream.range(0, count.get(0))
                .mapToObj(index -> devices.get(index))
                .filter(device -> !String.valueOf(
                                MemoryUtil.memASCIISafe(JNI.callPP(device, EGL15.EGL_EXTENSIONS, queryString)))
                        .contains("EGL_MESA_device_software"))
                .toList();
    }

    /** LWJGL's wrapper rejects the null native display that the surfaceless platform needs, hence the raw call. */
    private static long display(int platform, long nativeDisplay) {
        long getPlatformDisplay = EGL.getCapabilities().eglGetPlatformDisplayEXT;
        return getPlatformDisplay == 0 ? 0 : JNI.callPPP(platform, nativeDisplay, 0L, getPlatformDisplay);
    }

    private static Optional<EglContext> openOn(long display, Consumer<String> failures) {
        BiPredicate<String, Boolean> works = (call, succeeded) -> {
            if (!succeeded) {
                failures.accept(EglErrors.last(call));
            }
            return succeeded;
        };
        int[] wanted = {
            EGL15.EGL_SURFACE_TYPE,
            EGL15.EGL_PBUFFER_BIT,
            EGL15.EGL_RENDERABLE_TYPE,
            EGL15.EGL_OPENGL_BIT,
            EGL15.EGL_NONE
        };
        PointerBuffer config = BufferUtils.createPointerBuffer(1);
        int[] configCount = new int[1];
        if (!works.test("eglGetPlatformDisplay", display != 0)
                || !works.test("eglInitialize", EGL15.eglInitialize(display, new int[1], new int[1]))
                || !works.test("eglBindAPI", EGL15.eglBindAPI(EGL15.EGL_OPENGL_API))
                || !works.test(
                        "eglChooseConfig",
                        EGL15.eglChooseConfig(display, wanted, config, configCount) && configCount[0] > 0)) {
            return Optional.empty();
        }
        long context = EGL15.eglCreateContext(display, config.get(0), EGL15.EGL_NO_CONTEXT, new int[] {
            EGL15.EGL_CONTEXT_MAJOR_VERSION,
            3,
            EGL15.EGL_CONTEXT_MINOR_VERSION,
            3,
            EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK,
            EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            EGL15.EGL_NONE
        });
        return works.test("eglCreateContext", context != 0)
                        && works.test("eglMakeCurrent", makeCurrent(display, context))
                ? Optional.of(new EglContext(display, context))
                : Optional.empty();
    }

    private static boolean makeCurrent(long display, long context) {
        return EGL15.eglBindAPI(EGL15.EGL_OPENGL_API)
                && EGL15.eglMakeCurrent(display, EGL15.EGL_NO_SURFACE, EGL15.EGL_NO_SURFACE, context);
    }

    /** Does some OpenGL work, and throws if it raised an OpenGL error. */
    synchronized <T> T call(Supplier<T> work) {
        if (closed) {
            throw new IllegalStateException("the renderer is closed");
        }
        if (!makeCurrent(display, context)) {
            throw new IllegalStateException("the renderer's context is lost: " + EglErrors.last("eglMakeCurrent"));
        }
        GL.setCapabilities(capabilities);
        try {
            T result = work.get();
            int error = GL33C.glGetError();
            if (error != GL33C.GL_NO_ERROR) {
                throw new IllegalStateException("OpenGL error 0x" + Integer.toHexString(error));
            }
            return result;
        } finally {
            release();
        }
    }

    private void release() {
        makeCurrent(display, EGL15.EGL_NO_CONTEXT);
        GL.setCapabilities(null);
    }

    /** Frees the context and all that was made in it. The display is shared with other contexts, and stays. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            EGL15.eglDestroyContext(display, context);
        }
    }
}
