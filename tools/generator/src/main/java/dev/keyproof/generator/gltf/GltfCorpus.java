package dev.keyproof.generator.gltf;

import dev.keyproof.generator.catalog.Catalog;
import dev.keyproof.generator.catalog.Workshop;

/** The {@code gltf} profile. */
public final class GltfCorpus {
    private GltfCorpus() {}

    public static Catalog catalog(Workshop workshop) {
        GltfSheet sheet = new GltfSheet(new Catalog("gltf", workshop));
        SamplingCases.declare(sheet);
        RotationCases.declare(sheet);
        CubicCases.declare(sheet);
        BindingCases.declare(sheet);
        TransformCases.declare(sheet);
        AccessorCases.declare(sheet);
        FileCases.declare(sheet);
        MorphCases.declare(sheet);
        SkinCases.declare(sheet);
        JointTrackCases.declare(sheet);
        SkinLayoutCases.declare(sheet);
        AttributeCases.declare(sheet);
        SceneCases.declare(sheet);
        SizeCases.declare(sheet);
        ThresholdCases.declare(sheet);

        CompressionCases.declare(sheet);
        PointerCases.declare(sheet);
        NodeExtensionCases.declare(sheet);
        InstanceCases.declare(sheet);
        ZUpCases.declare(sheet);
        SharingCases.declare(sheet);
        NearTwinCases.declare(sheet);
        ShortcutCases.declare(sheet);
        WholeModelCases.declare(sheet);
        return sheet.catalog;
    }
}
