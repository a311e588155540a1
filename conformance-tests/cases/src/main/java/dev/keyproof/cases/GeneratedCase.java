package dev.keyproof.cases;

import dev.keyproof.adapter.Capability;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.cases.choice.Recipe;
import dev.keyproof.cases.curve.MadeCurves;
import dev.keyproof.cases.model.CrowdedModel;
import dev.keyproof.cases.request.Drill;
import dev.keyproof.cases.request.Observed;
import dev.keyproof.cases.request.PoseMaker;
import dev.keyproof.cases.request.ScriptMaker;
import dev.keyproof.features.specimen.CurveSpecimen;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Specimen;
import dev.keyproof.gltf.GltfDocument;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.oracle.golden.CurveOracle;
import dev.keyproof.oracle.golden.DerivedQuestions;
import dev.keyproof.oracle.golden.Needs;
import dev.keyproof.oracle.reference.GltfChain;
import dev.keyproof.oracle.reference.Painter;
import dev.keyproof.oracle.reference.ReferenceModels;
import dev.keyproof.scene.Model;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PlaybackRequest;
import dev.keyproof.suite.request.Target;
import dev.keyproof.suite.run.Question;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A case that was made from a recipe.
 *
 * @param specimen its input and its request, in which features can be looked for
 */
public record GeneratedCase(Case asked, Specimen specimen, Map<String, byte[]> files, Supplier<Golden> oracle) {
    private static final String NAME = "model";

    /** Its needs are those of loading the input and running the script. An engine is held to as many of the targets as it can report. */
    public static GeneratedCase of(Recipe recipe, String id, Rule rule, Predicate<Capability> offered) {
        Dice dice = new Dice(recipe, offered);
        Made made = recipe.profile().matches("gltf|mixer")
                ? model(recipe, dice)
                : curves(dice, CurveRequest.Format.valueOf(recipe.profile().toUpperCase(Locale.ROOT)));
        Map<String, byte[]> files = new LinkedHashMap<>();
        made.specimen().toFiles(NAME).forEach((path, bytes) -> files.put(folderOf(id) + "/" + path, bytes));
        Case asked = new Case(
                id,
                rule,
                "Generated from the seed " + recipe.seed() + ".",
                made.needs(),
                new Input(false, List.copyOf(files.keySet())),
                made.specimen().request());
        return new GeneratedCase(asked, made.specimen(), files, made.oracle());
    }

    private record Made(Specimen specimen, Set<Capability> needs, Supplier<Golden> oracle) {}

    private static Made model(Recipe recipe, Dice dice) {
        boolean scripted = recipe.profile().equals("mixer");
        CrowdedModel crowded = CrowdedModel.make(dice, scripted);
        GltfDocument document = crowded.file().asDocument(Path.of(NAME));
        Model model = GltfChain.READER.decode(document);
        ModelRequest request = scripted
                ? script(recipe, dice, crowded, model)
                : PoseMaker.make(
                        dice, model, crowded.clips(), Observed.inPoses(model, crowded.nodes(), recipe.level()));
        Map<Path, Model> models = new HashMap<>(Map.of(document.file(), model));
        Map<String, byte[]> attached = Map.of();
        if (request instanceof PlaybackRequest playback && playback.attachment().isPresent()) {
            models.put(
                    Path.of(ScriptMaker.PROP),
                    GltfChain.READER.decode(crowded.prop().asDocument(Path.of(ScriptMaker.PROP))));
            attached = crowded.prop().toFiles(ScriptMaker.PROP.replace(".gltf", ""));
        }
        return new Made(
                ModelSpecimen.of(crowded.file(), request, attached),
                Needs.toTake(document.json(), model, request),
                () -> DerivedQuestions.golden(
                        ReferenceModels.drawnBy(new Painter()).knowing(models), document, request, Set.of()));
    }

    private static PlaybackRequest script(Recipe recipe, Dice dice, CrowdedModel crowded, Model model) {
        List<Drill> drills = recipe.lesson().isPresent()
                ? Drill.lessons().get(recipe.lesson().getAsInt())
                : List.of();
        PlaybackRequest unobserved =
                new PlaybackRequest(ScriptMaker.make(dice, crowded, drills), List.of(), Optional.empty());
        Stream<Target> ofProp = unobserved.attachment().stream()
                .flatMap(attach -> Stream.of(
                        new Target.OfNode(true, 1, Target.Part.WORLD),
                        new Target.OfVertices(true, 1, 0, Target.Attribute.POSITIONS)));
        return unobserved.observing(
                Stream.concat(Observed.inScripts(model, crowded.nodes(), unobserved.clips()).stream(), ofProp)
                        .toList());
    }

    private static Made curves(Dice dice, CurveRequest.Format format) {
        MadeCurves made = MadeCurves.make(dice, format);
        return new Made(
                CurveSpecimen.of(made.document(), made.request()),
                Needs.ofCurves(format, made.document()),
                () -> new CurveOracle(JsonPlace.root(NAME, made.document()), made.request()).golden());
    }

    private static String folderOf(String id) {
        return id.replaceFirst("/", "/inputs/");
    }

    /** Where all its files lie, from the folder that they are written into. */
    public String folder() {
        return folderOf(asked.id());
    }

    /** Writes its files into a folder, and gives the question about them. */
    public Question writtenTo(ScratchFolder folder) {
        files.forEach(folder::write);
        return new Question(asked, folder.resolve(asked.input().main()), oracle.get());
    }
}
