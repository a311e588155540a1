package dev.keyproof.cli;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.adapters.jgltf.JgltfAdapter;
import dev.keyproof.adapters.jme.JmeAdapter;
import dev.keyproof.io.InputException;
import dev.keyproof.oracle.reference.ReferenceAdapter;
import dev.keyproof.suite.engine.Adapters;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.GuardedEngine;
import dev.keyproof.suite.engine.ProcessEngine;
import dev.keyproof.suite.engine.Timeouts;
import dev.keyproof.suite.run.Policy;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The engines that {@code --engine} starts. Those outside Java run from the adapters of a checkout. */
enum KnownEngine {
    REFERENCE("reference"),
    JME("jme"),
    JGLTF("jgltf"),
    THREE("three", "three-node"),
    THREE_CHROMIUM("three-chromium"),
    BABYLON("babylon"),
    PLAYCANVAS("playcanvas"),
    KHRONOS("khronos"),
    FILAMENT("filament"),
    BLENDER("blender");

    private static final String SCRIPTS = "tools/js-adapters";
    private static final List<String> BROWSERS = List.of("chromium", "chromium-browser", "google-chrome");

    private final String word;
    private final String script;

    KnownEngine(String word) {
        this(word, word);
    }

    KnownEngine(String word, String script) {
        this.word = word;
        this.script = script;
    }

    static KnownEngine named(String name) {
        return Arrays.stream(values())
                .filter(engine -> engine.word.equals(name) || engine.script.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "--engine " + name,
                        "there is no such engine; there are "
                                + Arrays.stream(values()).map(String::valueOf).collect(Collectors.joining(", "))));
    }

    /** Starts the engine, or says what to install. {@code variables} is the environment in which programs are looked for. */
    Engine start(Timeouts timeouts, Path checkout, Map<String, String> variables) {
        return switch (this) {
            case REFERENCE -> new GuardedEngine(word, ReferenceAdapter::new, timeouts);
            case JME -> inJava(JmeAdapter.class, timeouts);
            case JGLTF -> inJava(JgltfAdapter.class, timeouts);
            case THREE -> new ProcessEngine(inNode("three", checkout, variables), timeouts);
            case BABYLON -> new ProcessEngine(inNode("@babylonjs/core", checkout, variables), timeouts);
            case PLAYCANVAS -> new ProcessEngine(inNode("playcanvas", checkout, variables), timeouts);
            case THREE_CHROMIUM -> new ProcessEngine(inChromium("three", checkout, variables), timeouts);
            case KHRONOS -> new ProcessEngine(inChromium("@khronosgroup/gltf-viewer", checkout, variables), timeouts);
            case FILAMENT -> new ProcessEngine(inChromium("filament", checkout, variables), timeouts);
            case BLENDER -> new ProcessEngine(inBlender(checkout, variables), timeouts);
        };
    }

    private static Engine inJava(Class<? extends Adapter> adapter, Timeouts timeouts) {
        return Adapters.named(adapter.getName(), adapter.getClassLoader(), timeouts);
    }

    private String inNode(String npmPackage, Path checkout, Map<String, String> variables) {
        String file = adapter(checkout.resolve(SCRIPTS).resolve(script + ".js"));
        require(isOnPath("node", variables), "install Node.js 20 or later; on Debian, 'apt install npm'");
        require(
                Files.isDirectory(
                        checkout.resolve(SCRIPTS).resolve("node_modules").resolve(npmPackage)),
                "install " + npmPackage + ": run 'npm ci' in " + checkout.resolve(SCRIPTS));
        return "node " + file;
    }

    private String inChromium(String npmPackage, Path checkout, Map<String, String> variables) {
        String command = inNode(npmPackage, checkout, variables);
        require(
                variables.containsKey("CHROMIUM")
                        || BROWSERS.stream().anyMatch(browser -> isOnPath(browser, variables)),
                "install Chromium, or name it in $CHROMIUM; on Debian, 'apt install chromium'");
        return command;
    }

    private String inBlender(Path checkout, Map<String, String> variables) {
        String file = adapter(checkout.resolve("tools/blender-adapter/adapter.py"));
        require(isOnPath("blender", variables), "install Blender; on Debian, 'apt install blender python3-numpy'");
        return "blender -b --factory-startup -P " + file;
    }

    private String adapter(Path file) {
        require(
                Files.isRegularFile(file),
                "its adapter comes with a Keyproof checkout; run tools/keyproof there, or give Java -Dkeyproof.home=CHECKOUT");
        return Policy.shellWord(file.toString());
    }

    private void require(boolean present, String otherwise) {
        if (!present) {
            throw new InputException("--engine " + word, otherwise);
        }
    }

    private static boolean isOnPath(String program, Map<String, String> variables) {
        return Arrays.stream(variables
                        .getOrDefault("PATH", variables.getOrDefault("Path", ""))
                        .split(File.pathSeparator, -1))
                .anyMatch(folder ->
                        new File(folder, program).canExecute() || new File(folder, program + ".exe").canExecute());
    }

    @Override
    public String toString() {
        return word;
    }
}
