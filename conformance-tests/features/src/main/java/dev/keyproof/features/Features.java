package dev.keyproof.features;

import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.features.specimen.Specimen;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every feature, in the order in which they are tried: a narrow one comes before any whose removal would take it along. */
public final class Features {
    private static final List<Feature> SURROUNDINGS = BasicFeatures.surroundings();
    private static final List<Feature> BASIC = BasicFeatures.all();
    private static final Set<String> COMMON = Set.of("more-than-two-keys", "key-interval", "joint-numbering");
    private static final List<Feature> COUNTS = SizeFeatures.counts();
    private static final List<Feature> BROAD = Stream.concat(
                    Stream.concat(COUNTS.stream(), SURROUNDINGS.stream()),
                    BASIC.stream()
                            .filter(feature -> List.of("animation", "morph-targets", "skins")
                                    .contains(feature.id())))
            .toList();
    private static final List<Feature> OF_SCRIPTS = Stream.concat(
                    CommandFeatures.all().stream(), ScriptFeatures.all().stream())
            .toList();
    private static final List<Feature> OF_MODELS = Stream.of(
                    COUNTS,
                    NameFeatures.ofTargets(),
                    RoleFeatures.lights(),
                    ContainerFeatures.all(),
                    LayoutFeatures.all(),
                    AccessorFeatures.all(),
                    OF_SCRIPTS,
                    ExtensionFeatures.all(),
                    NameFeatures.all(),
                    RoleFeatures.all(),
                    BindingFeatures.all(),
                    SizeFeatures.thresholds(),
                    DrawingFeatures.all(),
                    KeyFeatures.all(),
                    MorphFeatures.all(),
                    SkinFeatures.all(),
                    NodeFeatures.all(),
                    ShapeFeatures.all(),
                    OrderFeatures.all(),
                    SURROUNDINGS,
                    BASIC)
            .flatMap(List::stream)
            .toList();

    private static final List<Feature> OF_CURVES = Stream.of(
                    PlayerFeatures.all(), CurveFeatures.all(), CurveFeatures.basic())
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Feature> BY_ID =
            all().stream().collect(Collectors.toMap(Feature::id, feature -> feature));

    private Features() {}

    public static Optional<Feature> withId(String id) {
        return Optional.ofNullable(BY_ID.get(id));
    }

    /** Those that a specimen of this sort can have. */
    public static List<Feature> of(Specimen specimen) {
        return specimen instanceof ModelSpecimen ? OF_MODELS : OF_CURVES;
    }

    /** The large counts. Removing them makes every later question quicker. */
    public static List<Feature> counts() {
        return COUNTS;
    }

    /** Those whose removal takes whole parts of a specimen away. */
    public static List<Feature> broad(Specimen specimen) {
        return specimen instanceof ModelSpecimen ? BROAD : List.of();
    }

    /** Whether inputs with quite different bugs may all need this feature. */
    public static boolean isVague(Feature feature) {
        return feature.kind() == Feature.Kind.BASIC || SURROUNDINGS.contains(feature);
    }

    /** Whether it shows in the calls of a script, and not in the file. */
    public static boolean isOfScripts(Feature feature) {
        return OF_SCRIPTS.contains(feature);
    }

    /** Whether few inputs have it. The others come and go with any edit. */
    public static boolean isTelling(Feature feature) {
        return !isVague(feature) && feature.kind() != Feature.Kind.INCIDENTAL && !COMMON.contains(feature.id());
    }

    public static List<Feature> tellingIn(Specimen specimen) {
        return of(specimen).stream()
                .filter(feature -> isTelling(feature) && feature.isIn(specimen))
                .toList();
    }

    public static List<Feature> all() {
        return Stream.concat(OF_MODELS.stream(), OF_CURVES.stream()).toList();
    }

    /** What {@link Specimen#of} takes out of this model, as one feature that no specimen has. */
    public static Optional<Feature> lostInOpening(ModelSpecimen opened) {
        return Optional.of(opened.file().lostInOpening())
                .filter(name -> !name.isEmpty())
                .map(name -> new Feature("lost-in-opening", name, Feature.Kind.STORAGE, specimen -> Stream.empty()));
    }
}
