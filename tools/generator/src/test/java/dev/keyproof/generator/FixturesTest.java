package dev.keyproof.generator;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.adapter.Capability;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.scene.Primitive;
import dev.keyproof.suite.cases.Assets;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import dev.keyproof.suite.cases.Inputs;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.request.ModelRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** The project's own models keep clear of what glTF leaves open, and of what their cases are not about. */
class FixturesTest {
    private static final Corpus CORPUS = Corpus.bundled();
    private static final Inputs INPUTS = new Inputs(CORPUS, new Assets(List.of(), List.of()));

    @AfterAll
    static void close() {
        INPUTS.close();
    }

    private static Path file(Case of) {
        return INPUTS.locate(of.input()).orElseThrow();
    }

    private static Stream<Case> withJson(Predicate<JsonNode> test) {
        return CORPUS.cases().stream()
                .filter(each ->
                        each.request() instanceof ModelRequest && !each.input().isAsset())
                .filter(each -> test.test(GltfDocument.read(file(each)).json().node()));
    }

    @Test
    void noTriangleMixesTheSignsOfItsTangents() {
        List<Case> withTangents =
                withJson(json -> json.findValue("TANGENT") != null).toList();

        assertThat(withTangents).isNotEmpty();
        assertThat(withTangents)
                .filteredOn(each -> GltfChain.READER.read(file(each)).meshes().stream()
                        .flatMap(mesh -> mesh.primitives().stream())
                        .anyMatch(FixturesTest::mixesSigns))
                .extracting(Case::id)
                .isEmpty();
    }

    /** The triangles of a strip or a fan share vertices, so there all must have one sign. */
    private static boolean mixesSigns(Primitive primitive) {
        if (!primitive.topology().hasFaces() || primitive.vertices().tangents().isEmpty()) {
            return false;
        }
        int[] corners = primitive
                .indices()
                .map(indices -> IntStream.range(0, indices.count()).map(at -> (int) indices.get(at, 0)))
                .orElseGet(() -> IntStream.range(0, primitive.vertices().count()))
                .toArray();
        IntToDoubleFunction sign =
                corner -> primitive.vertices().tangents().orElseThrow().get(corners[corner], 3);
        int together = primitive.topology() == Primitive.Topology.TRIANGLES ? 3 : corners.length;
        return IntStream.range(0, corners.length)
                .anyMatch(corner -> sign.applyAsDouble(corner) != sign.applyAsDouble(corner - corner % together));
    }

    @Test
    void noRequiredGltfCaseHasManyJoints() {
        assertThat(withJson(json -> json.findValues("joints").stream().anyMatch(joints -> joints.size() > 64))
                        .filter(each -> each.id().startsWith("gltf/")))
                .isNotEmpty()
                .allMatch(each -> each.level() == Level.RECOMMENDED);
    }

    @Test
    void onlyTheGltfCaseAboutItHasASkinnedMeshWithoutNormals() {
        assertThat(withJson(json -> json.findParents("JOINTS_0").stream().anyMatch(all -> !all.has("NORMAL")))
                        .map(Case::id)
                        .filter(id -> id.startsWith("gltf/")))
                .containsExactly("gltf/skin/without-normals");
    }

    @Test
    void noRequiredCaseCopiesAModel() {
        assertThat(CORPUS.cases())
                .filteredOn(each -> each.needs().contains(Capability.COPIES))
                .isNotEmpty()
                .allMatch(each -> each.level() == Level.RECOMMENDED);
    }
}
