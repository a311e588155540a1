package dev.keyproof.models.pairing;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.document.Data;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.io.InputFiles;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Mesh;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.engine.Converter;
import dev.keyproof.suite.engine.ConverterCommand;
import dev.keyproof.suite.engine.Engine;
import dev.keyproof.suite.engine.EngineInfo;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.engine.Timeouts;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Request;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tool that reads glTF and writes glTF, as an engine: the reference evaluates what it writes. */
public final class ConverterEngine implements Engine {
    /** Which other extensions a tool knows is not asked, and joint matrices change with the way that vertices are stored. */
    private static final Set<Capability> CAPABILITIES = Set.of(
            Capability.POSES,
            Capability.LOCAL_TRANSFORMS,
            Capability.MORPH_WEIGHTS,
            Capability.WORLD_MATRICES,
            Capability.VERTICES,
            Capability.MORPHED_VERTICES,
            Capability.NORMALS);

    private final Converter tool;
    private final GltfReader reader;
    private final EngineInfo info;
    private final ScratchFolder scratch = new ScratchFolder();

    /** For each input, where its output is and what went wrong, if anything did. */
    private final Map<Path, Conversion> conversions = new HashMap<>();

    private @Nullable Path lastInput;
    private @Nullable Converted last;

    private record Conversion(Path output, Optional<Observation> failure) {}

    /** Owns the tool. {@code reader} reads its inputs and outputs. */
    public ConverterEngine(String name, String version, Converter tool, GltfReader reader) {
        this.tool = tool;
        this.reader = reader;
        Set<Capability> capabilities = EnumSet.copyOf(CAPABILITIES);
        if (keepsInstances()) {
            capabilities.addAll(Set.of(Capability.GPU_INSTANCING, Capability.INSTANCED_VERTICES));
        }
        info = new EngineInfo(
                name,
                version,
                capabilities,
                WeightConvention.NORMALIZE,
                Allowances.NONE.with(Allowance.ANY_VERTEX_ORDER),
                Map.of());
    }

    /** For a command with {@code {in}} and {@code {out}}. */
    public static Engine of(String command, Timeouts timeouts) {
        return of(command, timeouts, GltfChain.READER);
    }

    public static Engine of(String command, Timeouts timeouts, GltfReader reader) {
        ConverterCommand tool = new ConverterCommand(command, timeouts);
        ConverterEngine engine = new ConverterEngine(tool.program(), "(a converter)", tool, reader);
        try {
            engine.tryOnATriangle(command);
            return engine;
        } catch (InputException e) {
            engine.close();
            throw e;
        }
    }

    /** A tool knows EXT_mesh_gpu_instancing if both instances of a triangle are still drawn after it. */
    private boolean keepsInstances() {
        ModelBuilder model = new ModelBuilder().using("EXT_mesh_gpu_instancing", false);
        model.node("Twice")
                .showing(model.mesh().flat(0, 0, 0, 1, 0, 0, 0, 1, 0))
                .instanced("TRANSLATION", model.file().add(Data.of(3, 0, 0, 0, 4, 0, 0)));
        Conversion conversion =
                conversions.computeIfAbsent(scratch.write("instances.glb", model.toGlb()), this::convert);
        try {
            return conversion.failure().isEmpty() && new Rig(reader.read(conversion.output())).pointCount() == 6;
        } catch (InputException | UnavailableException unread) {
            return false;
        }
    }

    /** Stands in for a handshake, so that a slip in the command is not taken for a fault of the tool's. */
    private void tryOnATriangle(String command) {
        ModelBuilder model = new ModelBuilder();
        model.node("Triangle").showing(model.mesh().flat(0, 0, 0, 1, 0, 0, 0, 1, 0));
        Path input = scratch.write("triangle.glb", model.toGlb());
        conversions.computeIfAbsent(input, this::convert).failure().ifPresent(failure -> {
            throw new InputException(
                    "converter '" + command + "'",
                    "it fails on a plain triangle, so check the command: " + failure.describe());
        });
    }

    @Override
    public EngineInfo info() {
        return info;
    }

    @Override
    public synchronized Observation observe(Path input, Request request) {
        Conversion conversion = conversions.computeIfAbsent(input, this::convert);
        if (conversion.failure().isPresent()) {
            return conversion.failure().get();
        }
        try {
            return open(input, conversion.output()).answer((PoseRequest) request);
        } catch (UnavailableException e) {
            return new Observation.Unavailable(String.valueOf(e.getMessage()));
        } catch (InputException e) {
            return new Observation.Broken("the tool wrote a file that cannot be read: "
                    + String.valueOf(e.getMessage()).replace(conversion.output() + ": ", ""));
        }
    }

    private Conversion convert(Path input) {
        Path output = scratch.resolve("converted-" + conversions.size() + ".glb");
        return new Conversion(
                output,
                tool.convert(namedByContent(input).toAbsolutePath(), output)
                        .or(() -> Files.exists(output)
                                ? Optional.empty()
                                : Optional.of(
                                        new Observation.Broken("the tool reported no error, and wrote no file"))));
    }

    /** Tools pick a parser by the name, so a .vrm is given as a .glb. A file that needs others must stay beside them. */
    private Path namedByContent(Path input) {
        if (input.toString().endsWith(".glb") || input.toString().endsWith(".gltf")) {
            return input;
        }
        byte[] content = InputFiles.read(input);
        Path copy =
                scratch.resolve("input-" + conversions.size() + (GltfDocument.isBinary(content) ? ".glb" : ".gltf"));
        JsonPlace json = GltfDocument.of(input, content.clone()).json();
        if (Stream.of("buffers", "images")
                .flatMap(kind -> json.get(kind).items().stream())
                .anyMatch(part -> !part.get("uri").textOr("data:").startsWith("data:"))) {
            return input;
        }
        AtomicFiles.write(copy, content);
        return copy;
    }

    private Converted open(Path input, Path output) {
        if (last == null || !input.equals(lastInput)) {
            GltfDocument written = GltfDocument.read(output);
            Model model = reader.decode(written);
            // These throw if a part of the output is spoiled.
            model.meshes().forEach(Mesh::primitives);
            model.clips().forEach(Clip::tracks);
            last = new Converted(
                    reader.read(input), model, Needs.ofDocument(written.json()).contains(Capability.MESH_QUANTIZATION));
            lastInput = input;
        }
        return last;
    }

    @Override
    public void close() {
        tool.close();
        scratch.close();
    }
}
