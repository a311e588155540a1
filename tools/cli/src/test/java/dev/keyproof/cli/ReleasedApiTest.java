package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiMethod;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javassist.CtClass;
import javassist.CtMethod;
import javassist.Modifier;
import javassist.bytecode.AnnotationDefaultAttribute;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Code that was written against a release still links and still compiles. */
class ReleasedApiTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(Release.EACH)
    void thePublicApiIsBinaryAndSourceCompatible(Release release) throws IOException {
        byte[] released = release.bytes("api.jar");
        assertThat(breaks(released, sameClassesToday(released))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interface A {} | interface A { default void m() {} } |
            interface A { void m(); void n(); } | interface A { default void m() {} default void n() {} } |
            interface A { void m(); } | interface A { default void m() {} } | METHOD_ABSTRACT_NOW_DEFAULT
            enum A { X } | enum A { X, Y } |
            @interface A {} | @interface A { int m() default 1; } |
            class A { void m() {} } | class A {} |
            class A { public void m() {} } | class A {} | METHOD_REMOVED
            class A { protected void m() {} } | class A {} | METHOD_REMOVED
            class A {} | class A { private A() {} } | CONSTRUCTOR_REMOVED
            enum A { X, Y } | enum A { X } | FIELD_REMOVED
            interface A {} | interface A { void m(); } | METHOD_ADDED_TO_INTERFACE
            interface A { default void m() {} } | interface A { void m(); } | METHOD_NOW_ABSTRACT
            interface A { void m(); } | interface A { void m() throws Exception; } | CHECKED_EXCEPTION
            interface A { Iterable<Long> m(); } | interface A { Iterable<Byte> m(); } | GENERICS_CHANGED
            interface A { void m(Iterable<Long> a); } | interface A { void m(Iterable<Byte> a); } | GENERICS_CHANGED
            interface A { enum B implements A {} } | sealed interface A { enum B implements A {} } | NOW_SEALED
            @interface A {} | @interface A { int m(); } | MEMBER_NEEDS_A_DEFAULT
            @interface A { int m() default 1; } | @interface A { int m(); } | MEMBER_NEEDS_A_DEFAULT
            """)
    void growthIsAcceptedAndABreakIsNamed(String before, String after, String expected) throws IOException {
        List<String> breaks = breaks(compile("before", before), compile("after", after));
        if (expected == null) {
            assertThat(breaks).isEmpty();
        } else {
            assertThat(breaks).anyMatch(line -> line.contains(expected));
        }
    }

    private byte[] compile(String name, String declaration) throws IOException {
        Path source = Files.writeString(folder.resolve("A.java"), "public " + declaration);
        Path classes = Files.createDirectory(folder.resolve(name));
        String[] arguments = {"-proc:none", "-cp", classes.toString(), "-d", classes.toString(), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        List<byte[]> compiled = new ArrayList<>();
        for (Path file : Release.filesBelow(classes)) {
            compiled.add(Files.readAllBytes(file));
        }
        return ApiStubs.jar(compiled);
    }

    /** Classes are found by name, so this needs no list of modules, and works before they are packaged. */
    private static byte[] sameClassesToday(byte[] released) throws IOException {
        List<byte[]> classes = new ArrayList<>();
        try (ZipInputStream jar = new ZipInputStream(new ByteArrayInputStream(released))) {
            for (ZipEntry entry = jar.getNextEntry(); entry != null; entry = jar.getNextEntry()) {
                try (InputStream today = ReleasedApiTest.class.getResourceAsStream("/" + entry.getName())) {
                    if (today != null) {
                        classes.add(today.readAllBytes());
                    }
                }
            }
        }
        assertThat(classes).isNotEmpty();
        return ApiStubs.jar(classes);
    }

    private List<String> breaks(byte[] released, byte[] today) throws IOException {
        File before = Files.write(folder.resolve("before.jar"), released).toFile();
        File after = Files.write(folder.resolve("after.jar"), today).toFile();
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        // With one class path, the release's supertypes would be looked up among today's classes.
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(classPath(before));
        options.setNewClassPath(classPath(after));
        return new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(before, "released"), new JApiCmpArchive(after, "today")).stream()
                        .flatMap(type -> breaks(type).map(line -> type.getFullyQualifiedName() + line))
                        .toList();
    }

    private static List<String> classPath(File first) {
        return List.of((first + File.pathSeparator + System.getProperty("java.class.path")).split(File.pathSeparator));
    }

    private static Stream<String> breaks(JApiClass type) {
        List<String> lines = new ArrayList<>();
        addBreaks("", type, lines);
        addBreaks(" superclass", type.getSuperclass(), lines);
        type.getInterfaces().forEach(each -> addBreaks(" implements " + each.getFullyQualifiedName(), each, lines));
        type.getConstructors().forEach(each -> addBreaksOfCall(" constructor", each, lines));
        type.getFields().forEach(each -> addBreaks("." + each.getName(), each, lines));
        // japicmp knows neither the defaults of an annotation's members nor sealed types.
        boolean isAnnotation = type.getNewClass().filter(CtClass::isAnnotation).isPresent();
        for (JApiMethod method : type.getMethods()) {
            boolean isNewMember = isAnnotation && method.getChangeStatus() == JApiChangeStatus.NEW;
            if (!isNewMember && !onlyGainedABody(method, type)) {
                addBreaksOfCall("." + method.getName() + "()", method, lines);
                addBreaks("." + method.getName() + "()", method.getReturnType(), lines);
            }
            if ((isNewMember || hasDefault(method.getOldMethod())) && !hasDefault(method.getNewMethod())) {
                lines.add("." + method.getName() + "(): MEMBER_NEEDS_A_DEFAULT");
            }
        }
        if (isSealed(type.getNewClass()) && !isSealed(type.getOldClass())) {
            lines.add(": NOW_SEALED");
        }
        if (lines.isEmpty()
                && !isAnnotation
                && type.getMethods().stream().noneMatch(method -> onlyGainedABody(method, type))
                && !(type.isBinaryCompatible() && type.isSourceCompatible())) {
            lines.add(": INCOMPATIBLE, in a part that is not named here");
        }
        return lines.stream();
    }

    /** japicmp counts this as a break, which it is only for the one method that a lambda may have implemented. */
    private static boolean onlyGainedABody(JApiMethod method, JApiClass type) {
        return method.getCompatibilityChanges().stream()
                        .map(JApiCompatibilityChange::getType)
                        .toList()
                        .equals(List.of(JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT))
                && type.getMethods().stream()
                                .flatMap(each -> each.getOldMethod().stream())
                                .filter(old -> Modifier.isAbstract(old.getModifiers()))
                                .count()
                        > 1;
    }

    private static void addBreaksOfCall(String name, JApiBehavior call, List<String> lines) {
        addBreaks(name, call, lines);
        call.getParameters().forEach(each -> addBreaks(name, each, lines));
    }

    private static void addBreaks(String name, JApiCompatibility part, List<String> lines) {
        part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> lines.add(name + ": " + change.getType()));
    }

    private static boolean hasDefault(Optional<CtMethod> member) {
        return member.map(each -> each.getAttribute(AnnotationDefaultAttribute.tag))
                .isPresent();
    }

    /** An enum is sealed as soon as one constant has a body, which breaks nobody. */
    private static boolean isSealed(Optional<CtClass> type) {
        return type.filter(each -> !each.isEnum())
                .map(each -> each.getAttribute("PermittedSubclasses"))
                .isPresent();
    }
}
