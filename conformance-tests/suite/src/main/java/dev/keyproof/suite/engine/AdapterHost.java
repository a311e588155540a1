package dev.keyproof.suite.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a Java adapter in a JVM of its own, which alone is free of what its static fields have gathered. */
public final class AdapterHost {
    /** The options that an engine may depend on, and those that make Java start quickly. Agents and debuggers stay with the first JVM. */
    private static final Pattern INHERITED = Pattern.compile(
            "-D.*|-Xm[sx].*|-XX:(SharedArchiveFile=|TieredStopAtLevel=|\\+Use\\w+GC|\\+UseTransparentHugePages).*|-Xlog:\\w+=off|-Xss.*|-ea|-XstartOnFirstThread|--(add-(opens|exports|modules)|enable-).*");

    private AdapterHost() {}

    /** The shell command that serves the adapter of this class. */
    static String command(String className, ClassLoader loader) {
        return Stream.of(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:-UsePerfData"),
                        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                                .filter(INHERITED.asMatchPredicate()),
                        Stream.of("-cp", System.getProperty("java.class.path"), AdapterHost.class.getName(), className),
                        loader instanceof AdapterClassLoader own ? Stream.of(own.classpath()) : Stream.<String>empty())
                .flatMap(words -> words)
                .map(Shell.HERE::word)
                .collect(Collectors.joining(" "));
    }

    /** Takes the adapter's class, and its class path if it has one of its own. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        System.setProperty("java.awt.headless", "true");
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8));
        System.setOut(System.err);
        ClassLoader loader =
                arguments.length > 1 ? new AdapterClassLoader(arguments[1]) : AdapterHost.class.getClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try (Engine engine = new AdapterEngine(Adapters.instantiate(arguments[0], loader))) {
            Protocol.serve(engine, new BufferedReader(new InputStreamReader(System.in, UTF_8)), out);
        }
        // The engine may have started threads that would keep the JVM alive.
        System.exit(0);
    }
}
