package dev.keyproof.oracle.reference;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.draco.NativeDraco;
import dev.keyproof.gltf.DracoDecoder;
import java.util.function.Function;
import java.util.function.Supplier;

/** The native decoder, for machines that may lack its module or its natives. */
public final class OptionalDraco implements DracoDecoder {
    /** Without them it throws {@link UnavailableException}, so that a case is not run. */
    public static final DracoDecoder DECODER = new OptionalDraco(UnavailableException::new);

    /** Without them a file's compressed meshes cannot be read, and the rest of it can. */
    public static final DracoDecoder SPOILING_ONLY_MESHES = new OptionalDraco(IllegalArgumentException::new);

    private final Function<String, RuntimeException> failure;

    private OptionalDraco(Function<String, RuntimeException> failure) {
        this.failure = failure;
    }

    @Override
    public byte[] attribute(byte[] compressed, int id, String type, int componentType, int count) {
        return ifAvailable(() -> new NativeDraco().attribute(compressed, id, type, componentType, count));
    }

    @Override
    public int[] indices(byte[] compressed, int vertexCount, int indexCount) {
        return ifAvailable(() -> new NativeDraco().indices(compressed, vertexCount, indexCount));
    }

    private <T> T ifAvailable(Supplier<T> decode) {
        try {
            OptionalModules.require("draco", "NativeDraco");
            return decode.get();
        } catch (LinkageError e) {
            throw failure.apply(DracoDecoder.MISSING);
        }
    }
}
