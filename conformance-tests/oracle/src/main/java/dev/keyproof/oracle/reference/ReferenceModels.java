package dev.keyproof.oracle.reference;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.GltfAdapter;
import dev.keyproof.adapter.MixerAdapter;
import dev.keyproof.adapter.View;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.mixer.Mixing;
import dev.keyproof.mixer.UnderWeight;
import dev.keyproof.scene.Model;
import dev.keyproof.scene.Scene;
import dev.keyproof.scene.SceneNode;
import dev.keyproof.scene.TrackSampler;
import dev.keyproof.scene.ZUp;
import dev.keyproof.suite.engine.ModelDriver;
import dev.keyproof.suite.request.ModelRequest;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The reference for the {@code gltf}, {@code mixer} and {@code render} profiles, as a chain of stages. Without {@code mixerStages}, the mixer's own pose stands. */
public record ReferenceModels(
        GltfChain chain,
        WeightConvention underWeight,
        Optional<MixerStages> mixerStages,
        BiFunction<List<Scene>, View, BufferedImage> paint)
        implements GltfAdapter, MixerAdapter {
    /** The plain formulas, which make the goldens. */
    public static ReferenceModels drawnBy(Painter painter) {
        return new ReferenceModels(
                GltfChain.REFERENCE, WeightConvention.NORMALIZE, Optional.of(MixerStages.REFERENCE), painter::paint);
    }

    /** This with the library's fast equivalents in place of sampling, mixing and composing. */
    ReferenceModels fast() {
        GltfChain.Sample sampler = (track, time) -> {
            double[] value = new double[track.width()];
            new TrackSampler(track).sample(time, value);
            return value;
        };
        return new ReferenceModels(
                chain.withSample(sampler).withCompose(SceneNode::world), underWeight, Optional.empty(), paint);
    }

    public ReferenceModels with(GltfChain newChain) {
        return new ReferenceModels(newChain, underWeight, mixerStages, paint);
    }

    public ReferenceModels with(WeightConvention convention) {
        return new ReferenceModels(chain, convention, mixerStages, paint);
    }

    public ReferenceModels with(MixerStages stages) {
        return new ReferenceModels(chain, underWeight, Optional.of(stages), paint);
    }

    public ReferenceModels withPaint(BiFunction<List<Scene>, View, BufferedImage> stage) {
        return new ReferenceModels(chain, underWeight, mixerStages, stage);
    }

    /** This with {@code sample} in place of the reference's sampler, inside the mixer and out. */
    public ReferenceModels withSample(GltfChain.Sample sample) {
        return with(chain.withSample(sample)).with(new MixerStages(sample, blend()));
    }

    /** This with {@code blend} in place of the mixer's own. */
    public ReferenceModels withBlend(Function<Mixing.Contributions, double[]> blend) {
        return with(new MixerStages(sample(), blend));
    }

    /** The blend in use. */
    public Function<Mixing.Contributions, double[]> blend() {
        return mixerStages.orElse(MixerStages.REFERENCE).blend();
    }

    /** The sampler in use. */
    public GltfChain.Sample sample() {
        return mixerStages.orElse(MixerStages.REFERENCE).sample();
    }

    /** This with each file decoded only once, for running several variants on the same inputs. */
    public ReferenceModels cachingModels() {
        Map<Path, Model> models = new ConcurrentHashMap<>();
        return with(chain.withDecode(file -> models.computeIfAbsent(file, chain.decode())));
    }

    /** This with the models of some files given, so that those need not be read. */
    public ReferenceModels knowing(Map<Path, Model> models) {
        return with(chain.withDecode(file -> Optional.ofNullable(models.get(file))
                .orElseGet(() -> chain.decode().apply(file))));
    }

    /** Shows {@code visitor} each moment of a request: the input's pose, and that of the attached model or the input again. */
    public void visit(Path input, ModelRequest request, BiConsumer<ScenePose, ScenePose> visitor) {
        try {
            ModelDriver.run(this, input, request, (own, attached) -> {
                visitor.accept((ScenePose) own, (ScenePose) attached);
                return own;
            });
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("the reference throws no checked exception", e);
        }
    }

    @Override
    public String name() {
        return ReferenceAdapter.NAME;
    }

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.complementOf(EnumSet.copyOf(ReferenceCurves.REFERENCE.capabilities()));
    }

    @Override
    public ScenePose load(Path file) {
        return new ScenePose(decode(file), chain, paint);
    }

    @Override
    public ScenePose loadZUp(Path file) {
        return new ScenePose(ZUp.convert(decode(file)), chain, paint);
    }

    @Override
    public MixerPose open(Path file) {
        return new MixerPose(decode(file), chain, paint, UnderWeight.valueOf(underWeight.name()), mixerStages);
    }

    private Model decode(Path file) {
        return Refusals.orRefuse(() -> chain.decode().apply(file));
    }
}
