package dev.keyproof.scene;

import dev.keyproof.io.InputException;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The immutable geometry that a node shows. */
public final class Mesh {
    private final List<Primitive> primitives;
    private final @Nullable Supplier<InputException> reason;

    private Mesh(List<Primitive> primitives, @Nullable Supplier<InputException> reason) {
        this.primitives = primitives;
        this.reason = reason;
    }

    /** A mesh of these primitives. */
    public static Mesh of(List<Primitive> primitives) {
        return new Mesh(List.copyOf(primitives), null);
    }

    /** A mesh whose vertices cannot be decoded, which does not stop its node from being animated. */
    public static Mesh unreadable(Supplier<InputException> reason) {
        return new Mesh(List.of(), reason);
    }

    /**
     * The primitives, in the file's order.
     *
     * @throws InputException if the vertices are stored in a way that the reference cannot decode
     */
    public List<Primitive> primitives() {
        if (reason != null) {
            throw reason.get();
        }
        return primitives;
    }

    /** This mesh with {@code change} applied to each primitive. An unreadable mesh stays so. */
    public Mesh map(UnaryOperator<Primitive> change) {
        return isReadable() ? of(primitives().stream().map(change).toList()) : this;
    }

    /** Whether {@link #primitives} can give an answer. */
    public boolean isReadable() {
        return reason == null;
    }
}
