package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.io.InputException;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds a user's adapter, by class name or through {@link ServiceLoader}. */
public final class Adapters {
    private Adapters() {}

    /** The adapter of this class. */
    public static Engine named(String className, ClassLoader loader, Timeouts timeouts) {
        return new GuardedEngine(
                className,
                () -> instantiate(className, loader),
                timeouts,
                () -> Optional.of(AdapterHost.command(className, loader)));
    }

    /** The one adapter that {@code META-INF/services/dev.keyproof.adapter.Adapter} lists. */
    public static Engine discovered(ClassLoader loader, Timeouts timeouts) {
        String services = "META-INF/services/" + Adapter.class.getName();
        List<String> found;
        try {
            found = ServiceLoader.load(Adapter.class, loader).stream()
                    .map(provider -> provider.type().getName())
                    .toList();
        } catch (ServiceConfigurationError e) {
            throw new InputException(services, String.valueOf(e.getMessage()));
        }
        if (found.size() != 1) {
            throw new InputException(
                    services,
                    (found.isEmpty()
                                    ? "no adapter is listed"
                                    : "several adapters are listed: " + String.join(", ", found))
                            + "; list one, or name the adapter's class");
        }
        return named(found.get(0), loader, timeouts);
    }

    static Adapter instantiate(String className, ClassLoader loader) throws ReflectiveOperationException {
        try {
            Class<?> type = Class.forName(className, true, loader);
            if (!Adapter.class.isAssignableFrom(type)) {
                throw new InputException(className, "the class implements none of the adapter interfaces");
            }
            Constructor<? extends Adapter> constructor =
                    type.asSubclass(Adapter.class).getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ClassNotFoundException e) {
            throw new InputException(className, "there is no such class on the class path");
        } catch (NoSuchMethodException | InstantiationException e) {
            throw new InputException(
                    className, "an adapter must be a concrete class with a constructor that takes no arguments");
        } catch (NoClassDefFoundError e) {
            throw new InputException(className, "it needs " + e.getMessage() + ", which is not on the class path");
        }
    }
}
