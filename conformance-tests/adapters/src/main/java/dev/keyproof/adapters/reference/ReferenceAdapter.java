package dev.keyproof.adapters.reference;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.adapter.Capability;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The reference implementation, for all six profiles. */
public final class ReferenceAdapter implements Adapter {
    static final String NAME = "reference";

    private final Painter painter;
    private final ReferenceModels models;
    private final ReferenceCurves curves;

    /** The reference as it is. */
    public ReferenceAdapter() {
        this(new Painter());
    }

    private ReferenceAdapter(Painter painter) {
        this(painter, ReferenceModels.drawnBy(painter), ReferenceCurves.REFERENCE);
    }

    private ReferenceAdapter(Painter painter, ReferenceModels models, ReferenceCurves curves) {
        this.painter = painter;
        this.models = models;
        this.curves = curves;
    }

    /** A variant with other stages for models. It shares this adapter's OpenGL context, so close only one of them. */
    public ReferenceAdapter withModels(UnaryOperator<ReferenceModels> change) {
        return new ReferenceAdapter(painter, change.apply(models), curves);
    }

    /** A variant with other stages for curves. */
    public ReferenceAdapter withCurves(UnaryOperator<ReferenceCurves> change) {
        return new ReferenceAdapter(painter, models, change.apply(curves));
    }

    public ReferenceModels models() {
        return models;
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
        return models.as(profile).or(() -> curves.as(profile));
    }

    @Override
    public void close() {
        painter.close();
    }
}
