package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.adapters.jgltf.JgltfAdapter;
import dev.keyproof.adapters.jme.JmeAdapter;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.models.pairing.ConverterEngine;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.ReferenceAdapter;
import dev.keyproof.suite.cases.Suggestions;
import dev.keyproof.suite.engine.Adapters;
import dev.keyproof.suite.engine.AllowanceFormats;
import dev.keyproof.suite.engine.Converter;
import dev.keyproof.suite.engine.ConverterCommand;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.GuardedEngine;
import dev.keyproof.suite.engine.ProcessEngine;
import dev.keyproof.suite.engine.ResidentConverter;
import dev.keyproof.suite.engine.Shell;
import dev.keyproof.suite.engine.Timeouts;
import dev.keyproof.suite.files.ScratchFolder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    BLENDER("blender"),
    GLTFPACK("gltfpack"),
    RESAMPLE("gltf-transform-resample"),
    OPTIMIZE("gltf-transform-optimize"),
    ASSIMP("assimp");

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
                        "there is no such engine"
                                + Suggestions.clause(
                                        name, Arrays.stream(values()).map(String::valueOf)) + "; there are "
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
            // Each has the allowances that its defaults imply. None covers removing vertices, so that is switched off.
            case GLTFPACK ->
                converter("gltfpack", "gltfpack", "gltfpack", timeouts, checkout, variables)
                        .allowing(AllowanceFormats.parse(
                                "rotationBits=12,keyBits=16,vertexBits=14,normalBits=8,skinWeightBits=8,morphWeightBits=8,sampleRate=30",
                                word));
            case RESAMPLE ->
                converter(
                        "glTF-Transform resample",
                        "@gltf-transform/cli",
                        "gltf-transform resample",
                        timeouts,
                        checkout,
                        variables);
            case OPTIMIZE ->
                converter(
                                "glTF-Transform optimize",
                                "@gltf-transform/cli",
                                "gltf-transform optimize simplify=false",
                                timeouts,
                                checkout,
                                variables)
                        .allowing(AllowanceFormats.parse(
                                "rotationBits=16,keyBits=11,vertexBits=14,normalBits=8,skinWeightBits=8", word));
            case ASSIMP -> assimp(timeouts, variables);
        };
    }

    private static Engine inJava(Class<? extends Adapter> adapter, Timeouts timeouts) {
        return Adapters.named(adapter.getName(), adapter.getClassLoader(), timeouts);
    }

    private Engine converter(
            String name,
            String npmPackage,
            String arguments,
            Timeouts timeouts,
            Path checkout,
            Map<String, String> variables) {
        Converter tool =
                new ResidentConverter(inNode("converter", npmPackage, checkout, variables) + " " + arguments, timeouts);
        String version = Json.read(checkout.resolve(SCRIPTS)
                        .resolve("node_modules")
                        .resolve(npmPackage)
                        .resolve("package.json"))
                .get("version")
                .text();
        return new ConverterEngine(name, version, tool, GltfChain.READER);
    }

    private Engine assimp(Timeouts timeouts, Map<String, String> variables) {
        require(isOnPath(word, variables), "install assimp; on Debian, 'apt install assimp-utils'");
        try (InputStream banner = new ProcessBuilder(word, "version").start().getInputStream()) {
            Matcher version = Pattern.compile("Version (\\S+)").matcher(new String(banner.readAllBytes(), UTF_8));
            return new ConverterEngine(
                    word,
                    version.find() ? version.group(1) : "unknown",
                    new ConverterCommand("assimp export {in} {out} -fglb2", timeouts),
                    GltfChain.READER);
        } catch (IOException e) {
            throw InputException.cannot("run", Path.of(word), e);
        }
    }

    private String inNode(String npmPackage, Path checkout, Map<String, String> variables) {
        return inNode(script, npmPackage, checkout, variables);
    }

    private String inNode(String name, String npmPackage, Path checkout, Map<String, String> variables) {
        String file = adapter(checkout.resolve(SCRIPTS).resolve(name + ".js"));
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
        return withOwnTemporaryFolder(command);
    }

    private String inBlender(Path checkout, Map<String, String> variables) {
        String file = adapter(checkout.resolve("tools/blender-adapter/adapter.py"));
        require(isOnPath("blender", variables), "install Blender; on Debian, 'apt install blender python3-numpy'");
        return withOwnTemporaryFolder("blender -b --factory-startup -P " + file);
    }

    /** A program that is killed cannot remove its temporary files, so they go into a folder that is removed when Java ends. */
    private static String withOwnTemporaryFolder(String command) {
        return Shell.HERE == Shell.CMD
                ? command
                : "TMPDIR=" + Shell.HERE.word(new ScratchFolder().resolve("").toString()) + " " + command;
    }

    private String adapter(Path file) {
        require(
                Files.isRegularFile(file),
                "its adapter comes with a Keyproof checkout; run tools/keyproof there, or give Java -Dkeyproof.home=CHECKOUT");
        return Shell.HERE.word(file.toString());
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
