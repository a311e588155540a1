package dev.keyproof.scene;

import dev.keyproof.io.InputException;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The immutable geometry that a node shows. */
public final class Mesh {
    private final Supplier<List<Primitive>> primitives;

    private Mesh(Supplier<List<Primitive>> primitives) {
        this.primitives = primitives;
    }

    /** A mesh of these primitives. */
    public static Mesh of(List<Primitive> primitives) {
        List<Primitive> copy = List.copyOf(primitives);
        return new Mesh(() -> copy);
    }

    /** A mesh whose vertices cannot be decoded, which does not stop its node from being animated. */
    public static Mesh unreadable(Supplier<InputException> reason) {
        return new Mesh(() -> {
            throw reason.get();
        });
    }

    /**
     * The primitives, in the file's order.
     *
     * @throws InputException if the vertices are stored in a way that the reference cannot decode
     */
    public List<Primitive> primitives() {
        return primitives.get();
    }

    /** This mesh with {@code change} applied to each primitive. An unreadable mesh stays so. */
    public Mesh map(UnaryOperator<Primitive> change) {
        try {
            return of(primitives().stream().map(change).toList());
        } catch (InputException unreadable) {
            return this;
        }
    }
}
