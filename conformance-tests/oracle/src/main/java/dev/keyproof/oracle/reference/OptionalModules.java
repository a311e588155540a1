package dev.keyproof.oracle.reference;

/**
 * The modules with native code. The JUnit jar has renamed copies of their classes, which must not start on whatever
 * LWJGL a user's engine has, so the module's own jar is what counts.
 */
final class OptionalModules {
    private OptionalModules() {}

    /** Throws as the JVM would for a missing class. The name is put together here, so that it escapes the renaming. */
    static void require(String module, String type) {
        String file = String.join("/", "", "dev", "keyproof", module, type + ".class");
        if (OptionalModules.class.getResource(file) == null) {
            throw new NoClassDefFoundError(file);
        }
    }
}
