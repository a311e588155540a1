package dev.keyproof.scene;

import dev.keyproof.Expect;
import dev.keyproof.curve.KeyTimes;
import dev.keyproof.curve.Keyframes;
import dev.keyproof.curve.Vec;
import dev.keyproof.curve.VecArray;
import dev.keyproof.gltf.GltfReader;
import java.util.List;

/** Small models for tests. */
public final class Rigs {
    private Rigs() {}

    public static Transform at(double x, double y, double z) {
        return new Transform(Vec.of(x, y, z), Transform.IDENTITY.rotation(), Transform.IDENTITY.scale());
    }

    public static Track linear(int node, NodeProperty property, double[] times, double... values) {
        return new Track(
                node,
                property,
                new Keyframes.Linear(KeyTimes.of(times), VecArray.of(values.length / times.length, values)));
    }

    public static Model of(List<ModelNode> nodes, List<Skin> skins, Clip... clips) {
        return new Model(nodes, List.of(), skins, List.of(clips), List.of(0));
    }

    /** The project's character, whose clips are idle, walk, run and wave. */
    public static Model character() {
        return new GltfReader().read(Expect.inCheckout("fixtures/gltf/inputs/character.glb"));
    }
}
