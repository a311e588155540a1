package dev.keyproof.models.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Value;
import dev.keyproof.document.ClipBuilder;
import dev.keyproof.document.MeshBuilder;
import dev.keyproof.document.ModelBuilder;
import dev.keyproof.document.NodeBuilder;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.NodeProperty;
import dev.keyproof.suite.engine.Observation;
import dev.keyproof.suite.request.OtherPoses;
import dev.keyproof.suite.request.PoseRequest;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ConvertedTest {
    private static final double[] TIMES = {0, 1};
    private static final Target TRANSLATION = new Target.OfNode(false, 0, Target.Part.TRANSLATION);
    private static final Target WEIGHTS = new Target.OfNode(false, 0, Target.Part.WEIGHTS);

    private static Model read(ModelBuilder model) {
        return GltfChain.READER.decode(GltfDocument.of(Path.of("model.glb"), model.toGlb()));
    }

    private static Observation.Samples ask(ModelBuilder input, ModelBuilder output, int clip, Target target) {
        return new Converted(read(input), read(output), false).answer(atTheEnd(clip, target));
    }

    private static PoseRequest atTheEnd(int clip, Target target) {
        return new PoseRequest(
                OptionalInt.of(clip),
                List.of(1.0),
                List.of(target),
                false,
                Optional.empty(),
                new OtherPoses(List.of(), Optional.empty()));
    }

    private static double[] numbers(Observation.Samples answer, Target target) {
        assertThat(answer.mergedAway()).isEmpty();
        assertThat(answer.samples().get(0)).containsKey(target);
        return ((Value.Numbers) answer.samples().get(0).getOrDefault(target, Value.of(new double[0]))).numbers();
    }

    /** One node, and a clip of the same name for each reach. */
    private static ModelBuilder slides(double... reaches) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder arm = model.node("Arm");
        for (double reach : reaches) {
            model.clip("Slide").linear(arm, NodeProperty.TRANSLATION, TIMES, 0, 0, 0, reach, 0, 0);
        }
        return model;
    }

    private static MeshBuilder morphed(ModelBuilder model) {
        return model.mesh().flat(0, 0, 0, 1, 0, 0, 0, 1, 0).target(0, 0, 1, 0, 0, 1, 0, 0, 1);
    }

    @Test
    void aDroppedClipThatMovedNothingDoesNotShiftItsNamesakes() {
        assertThat(numbers(ask(slides(0, 2), slides(2), 0, TRANSLATION), TRANSLATION))
                .containsExactly(0, 0, 0);
        assertThat(numbers(ask(slides(0, 2), slides(2), 1, TRANSLATION), TRANSLATION))
                .containsExactly(2, 0, 0);
    }

    @Test
    void clipsThatLostTheirNamesPairInOrderThoughOneHadNone() {
        ModelBuilder input = slides(1, 2);
        input.json().withObject("/animations/1").remove("name");
        ModelBuilder output = slides(1, 2);
        output.json().withObject("/animations/0").remove("name");
        output.json().withObject("/animations/1").remove("name");
        assertThat(numbers(ask(input, output, 1, TRANSLATION), TRANSLATION)).containsExactly(2, 0, 0);
    }

    @Test
    void clipsThatCannotBeToldApartGoUnchecked() {
        assertThat(ask(slides(1, 2), slides(2), 0, TRANSLATION).mergedAway()).containsExactly(TRANSLATION);
    }

    @Test
    void aLostNodeIsBlamedOnlyInAClipThatMovesIt() {
        ModelBuilder output = new ModelBuilder();
        output.node("Other").at(0, 9, 0);
        assertThat(ask(slides(0, 2), output, 0, TRANSLATION).mergedAway()).containsExactly(TRANSLATION);
        assertThat(ask(slides(0, 2), output, 1, TRANSLATION).mergedAway()).isEmpty();
    }

    @Test
    void weightsGoUncheckedIfTwoNewChildrenCouldHaveThem() {
        ModelBuilder input = new ModelBuilder();
        input.node("Face").showing(morphed(input)).weights(0.5);
        input.clip("Other").linear(input.node("Arm"), NodeProperty.TRANSLATION, TIMES, 0, 0, 0, 1, 0, 0);
        ModelBuilder output = new ModelBuilder();
        NodeBuilder face = output.node("Face");
        output.node("").below(face).showing(morphed(output)).weights(0.25);
        output.node("").below(face).showing(morphed(output)).weights(0.5);
        assertThat(ask(input, output, 0, WEIGHTS).mergedAway()).containsExactly(WEIGHTS);
    }

    @Test
    void twinsAreToldApartByTheWeightsOfTheirNewChildren() {
        ModelBuilder input = new ModelBuilder();
        input.node("").showing(morphed(input)).weights(0.5);
        input.node("").showing(morphed(input)).weights(0.51);
        input.clip("Other").linear(input.node("Arm"), NodeProperty.TRANSLATION, TIMES, 0, 0, 0, 1, 0, 0);
        ModelBuilder output = new ModelBuilder();
        for (double weight : new double[] {0.51, 0.5}) {
            NodeBuilder twin = output.node("");
            output.node("").below(twin).showing(morphed(output)).weights(weight);
        }
        assertThat(numbers(ask(input, output, 0, WEIGHTS), WEIGHTS)).containsExactly(0.5);
    }

    @Test
    void aNodeThatMovesTooFarIsNotTakenForTheOneThatUnpacksItsParentsMesh() {
        Converted converted = new Converted(read(faceAndArm(1, false)), read(faceAndArm(1.5, true)), true);
        Target arm = new Target.OfNode(false, 1, Target.Part.TRANSLATION);

        assertThat(numbers(converted.answer(atTheEnd(0, arm)), arm)).containsExactly(1.5, 0, 0);
    }

    private static ModelBuilder faceAndArm(double reach, boolean unpacked) {
        ModelBuilder model = new ModelBuilder();
        NodeBuilder face = model.node("Face");
        NodeBuilder shown = unpacked ? model.node("").below(face) : face;
        model.clip("Wave")
                .linear(shown.showing(morphed(model)), NodeProperty.WEIGHTS, TIMES, 0, 1)
                .linear(model.node("").below(face), NodeProperty.TRANSLATION, TIMES, 0, 0, 0, reach, 0, 0);
        return model;
    }

    @Test
    void twinsThatPartOnlyLaterGoUnchecked() {
        assertThat(ask(twins(1, 2), twins(2, 1), 0, TRANSLATION).mergedAway()).containsExactly(TRANSLATION);
    }

    /** Each stands still until the last moments of the clip. */
    private static ModelBuilder twins(double... reaches) {
        ModelBuilder model = new ModelBuilder();
        ClipBuilder clip = model.clip("Part");
        for (double reach : reaches) {
            clip.linear(model.node(""), NodeProperty.TRANSLATION, new double[] {0.9, 1}, 0, 0, 0, reach, 0, 0);
        }
        return model;
    }
}
