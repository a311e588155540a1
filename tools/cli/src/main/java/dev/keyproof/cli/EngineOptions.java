package dev.keyproof.cli;

import dev.keyproof.adapter.Allowances;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.InputException;
import dev.keyproof.models.pairing.ConverterEngine;
import dev.keyproof.suite.engine.AdapterClassLoader;
import dev.keyproof.suite.engine.Adapters;
import dev.keyproof.suite.engine.AllowanceFormats;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.ProcessEngine;
import dev.keyproof.suite.engine.Shell;
import dev.keyproof.suite.engine.Timeouts;
import dev.keyproof.suite.request.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose an engine. */
final class EngineOptions {
    private static final int MOST_JOBS = 64;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            description =
                    "reference (the default of run), jme, jgltf, three, three-chromium, babylon, playcanvas, khronos, filament, blender, gltfpack, gltf-transform-resample, gltf-transform-optimize or assimp.")
    private @Nullable String name;

    @Option(names = "--adapter", paramLabel = "CLASS", description = "The class of your adapter.")
    private @Nullable String adapter;

    @Option(
            names = "--classpath",
            paramLabel = "PATH",
            description =
                    "Jars and folders with your adapter and engine. Without --adapter, ServiceLoader finds the adapter.")
    private @Nullable String classpath;

    @Option(names = "--exec", paramLabel = "COMMAND", description = "A shell command that speaks the process protocol.")
    private @Nullable String command;

    @Option(
            names = "--converter",
            paramLabel = "COMMAND",
            description = "A tool that reads {in} and writes {out}, both glTF. The reference evaluates what it writes.")
    private @Nullable String converter;

    @Option(
            names = "--allow",
            paramLabel = "NAME[=N],...",
            description =
                    "What the engine gives up by design: rotationBits, keyBits, vertexBits, normalBits, skinWeightBits, morphWeightBits, sampleRate, anyVertexOrder, wrapsAtEnd.")
    private List<String> allow = List.of();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long one case may take (default: 20).")
    private double caseSeconds = Timeouts.DEFAULT_SECONDS;

    @Option(
            names = "--handshake-timeout",
            paramLabel = "SECONDS",
            description = "How long the engine may take to start (default: 20).")
    private double startSeconds = Timeouts.DEFAULT_SECONDS;

    /** For a command that compares an engine with the reference, which says nothing if both are the reference by default. */
    Engine openChosen(GltfReader reader) {
        if (Stream.of(name, adapter, classpath, command, converter).allMatch(Objects::isNull)) {
            throw new InputException(
                    "options",
                    "name the engine to compare with the reference: --engine, or --adapter with --classpath, or --exec, or --converter");
        }
        return open(reader);
    }

    Engine open(GltfReader reader) {
        Allowances declared = AllowanceFormats.parse(String.join(",", allow), "--allow");
        return start(reader).allowing(declared);
    }

    private Engine start(GltfReader reader) {
        if (Stream.of(name, adapter == null ? classpath : adapter, command, converter)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw new InputException(
                    "options", "choose one engine: --engine, or --adapter with --classpath, or --exec, or --converter");
        }
        Timeouts timeouts = Timeouts.ofSeconds(startSeconds, caseSeconds);
        if (converter != null) {
            return ConverterEngine.of(converter, timeouts, reader);
        }
        if (command != null) {
            return new ProcessEngine(command, timeouts);
        }
        if (adapter != null || classpath != null) {
            ClassLoader loader = classpath == null ? Main.class.getClassLoader() : new AdapterClassLoader(classpath);
            return adapter == null ? Adapters.discovered(loader, timeouts) : Adapters.named(adapter, loader, timeouts);
        }
        return KnownEngine.named(Objects.requireNonNullElse(name, "reference"))
                .start(timeouts, Main.checkout().toAbsolutePath(), System.getenv());
    }

    /** How many instances of the engine share so many cases. Another Java engine might keep state in static fields. */
    int instances(@Nullable Integer jobs, int cases) {
        boolean own = Stream.of(adapter, classpath, command, converter).allMatch(Objects::isNull);
        KnownEngine known = KnownEngine.named(Objects.requireNonNullElse(name, "reference"));
        if (jobs == null) {
            return own && known == KnownEngine.REFERENCE ? Math.min(2, cases) : 1;
        }
        if (jobs < 1 || jobs > MOST_JOBS) {
            throw new InputException("--jobs " + jobs, "expected a number from 1 to " + MOST_JOBS);
        }
        if (jobs > 1
                && (adapter != null || classpath != null || known == KnownEngine.JME || known == KnownEngine.JGLTF)) {
            throw new InputException(
                    "--jobs " + jobs,
                    "it is for engines in another process; to split the run of a Java adapter, use --shard");
        }
        return Math.min(jobs, cases);
    }

    /** These options as they would be typed again, each after a space. */
    String asTyped() {
        return typed("--engine", name)
                + typed("--adapter", adapter)
                + typed("--classpath", classpath)
                + typed("--exec", command)
                + typed("--converter", converter)
                + typed("--allow", allow.isEmpty() ? null : String.join(",", allow))
                + typed("--timeout", unlessDefault(caseSeconds))
                + typed("--handshake-timeout", unlessDefault(startSeconds));
    }

    private static @Nullable String unlessDefault(double seconds) {
        return seconds == Timeouts.DEFAULT_SECONDS ? null : Values.describe(seconds);
    }

    /** Gives the command that replays a repro's folder below {@code out}, and leaves the results there alone. */
    UnaryOperator<String> replayBelow(Path out) {
        return folder -> program() + " run" + asTyped() + " --strict" + typed("--corpus", out.resolve(folder))
                + typed("--out", out.resolve(folder).resolve("replay"));
    }

    static String typed(String option, @Nullable Object value) {
        return value == null ? "" : " " + option + " " + Shell.HERE.word(value.toString());
    }

    /** How the user calls this program. */
    static String program() {
        String launcher = System.getProperty("keyproof.command");
        if (launcher != null) {
            return Shell.HERE.word(launcher);
        }
        String classpath = System.getProperty("java.class.path");
        boolean fromJar = classpath.endsWith(".jar")
                && System.getProperty("sun.java.command", "").startsWith(classpath);
        return Stream.of(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        Stream.ofNullable(System.getProperty("keyproof.home")).map(home -> "-Dkeyproof.home=" + home),
                        fromJar ? Stream.of("-jar", classpath) : Stream.of("-cp", classpath, Main.class.getName()))
                .flatMap(words -> words)
                .map(Shell.HERE::word)
                .collect(Collectors.joining(" "));
    }
}
