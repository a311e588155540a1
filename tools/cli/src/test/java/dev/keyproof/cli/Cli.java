package dev.keyproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.gpu.GpuUnavailableException;
import dev.keyproof.gpu.Renderer;
import dev.keyproof.io.Json;
import dev.keyproof.suite.engine.Shell;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;

/** The outcome of one command, run in this process. */
record Cli(int exit, String out, String err) {
    static final Path HOME = Path.of(System.getProperty("keyproof.home"));
    static final Path CHARACTER = HOME.resolve("fixtures/gltf/inputs/character.glb");

    static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Cli(exit, out.toString(), err.toString());
    }

    /** A shell command for {@code keyproof serve} in a process of its own. */
    static String serve(String javaOptions) {
        return program(javaOptions) + " serve";
    }

    /** A shell command for {@code keyproof} in a process of its own, which is tuned as this one is. */
    static String program(String javaOptions) {
        return Shell.HERE.word(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString())
                + ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .filter(option -> option.matches("-XX:.*|-Xlog:.*"))
                        .collect(Collectors.joining(" ", " ", " "))
                + javaOptions + " -cp "
                + Shell.HERE.word(System.getProperty("java.class.path")) + " " + Main.class.getName();
    }

    /** Skips the test on a machine without OpenGL, or fails it where OpenGL is required. */
    static void needGl() {
        try (Renderer renderer = new Renderer()) {
            assertThat(renderer.driver()).contains("OpenGL");
        } catch (GpuUnavailableException e) {
            if (Boolean.getBoolean("keyproof.requireGl")) {
                throw e;
            }
            Assumptions.abort(e.getMessage());
        }
    }

    Cli exits(int expected) {
        assertThat(exit).as("%s%s", out, err).isEqualTo(expected);
        return this;
    }

    JsonNode json() {
        return Json.parse(exits(0).out, "standard output").node();
    }
}
