package dev.keyproof.junit;

import dev.keyproof.suite.engine.Shell;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What runs the tests, which decides where reports go and how a test is run again. */
enum BuildTool {
    MAVEN,
    GRADLE,
    OTHER;

    /** Each tool is known by a system property that it sets in its test JVM. */
    static BuildTool running() {
        if (Stream.of("surefire.test.class.path", "surefire.real.class.path", "maven.home")
                .anyMatch(name -> System.getProperty(name) != null)) {
            return MAVEN;
        }
        return System.getProperty("org.gradle.test.worker") == null ? OTHER : GRADLE;
    }

    /** The start of a command that runs one test method; system properties follow. */
    String rerun(String type, String method) {
        return switch (this) {
            case MAVEN -> "mvn test " + Shell.HERE.word("-Dtest=" + type + "#" + method);
            case GRADLE -> "gradle test --tests " + Shell.HERE.word("*" + type + "." + method);
            case OTHER -> type + "#" + method + ", with";
        };
    }

    /** The folder for a test class's reports. */
    static Path reportsFor(Class<?> test) {
        try {
            CodeSource source = test.getProtectionDomain().getCodeSource();
            return reportsBeside(
                    source == null ? Path.of("") : Path.of(source.getLocation().toURI()),
                    Path.of("").toAbsolutePath());
        } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException notAFolder) {
            return Path.of("keyproof-results");
        }
    }

    /** In the build folder, where test classes lie as Maven or Gradle lays them; else where the command line writes. */
    static Path reportsBeside(Path classes, Path workingFolder) {
        Matcher layout = Pattern.compile("(.+)/(test-classes|classes/\\w+/\\w+)")
                .matcher(classes.toString().replace(File.separatorChar, '/'));
        Path reports = layout.matches() ? Path.of(layout.group(1), "keyproof") : Path.of("keyproof-results");
        return reports.startsWith(workingFolder) ? workingFolder.relativize(reports) : reports;
    }
}
