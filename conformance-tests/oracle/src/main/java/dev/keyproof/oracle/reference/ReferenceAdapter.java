package dev.keyproof.oracle.reference;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.adapter.Capability;
import dev.keyproof.gltf.GltfReader;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The library's runtime as an engine, for all six profiles. It is the fast path, and so is held to goldens that other code made. */
public final class ReferenceAdapter implements Adapter {
    static final String NAME = "reference";

    private final Painter painter = new Painter();
    private final ReferenceModels models;

    public ReferenceAdapter() {
        models = ReferenceModels.drawnBy(painter).fast();
    }

    /** One that reads models with this reader. */
    public ReferenceAdapter(GltfReader reader) {
        models = ReferenceModels.drawnBy(painter)
                .with(GltfChain.REFERENCE.withDecode(reader::read))
                .fast();
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String version() {
        return Objects.requireNonNullElse(ReferenceAdapter.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    public Set<Capability> capabilities() {
        return EnumSet.allOf(Capability.class);
    }

    @Override
    public Map<String, String> environment() {
        return painter.environment();
    }

    @Override
    public <T extends Adapter> Optional<T> as(Class<T> profile) {
        return models.as(profile).or(() -> ReferenceCurves.REFERENCE.as(profile));
    }

    @Override
    public void close() {
        painter.close();
    }
}
