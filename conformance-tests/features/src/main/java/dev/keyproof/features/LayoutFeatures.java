package dev.keyproof.features;

import dev.keyproof.document.Accessor;
import dev.keyproof.document.Data;
import dev.keyproof.document.Layouts;
import dev.keyproof.features.specimen.ModelSpecimen;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How accessors lie beside and over each other in their views. */
final class LayoutFeatures {
    private LayoutFeatures() {}

    private static Stream<Accessor> accessors(ModelSpecimen s) {
        return s.file().all("accessors").stream()
                .map(json -> new Accessor(s.file(), json))
                .filter(accessor -> accessor.view() >= 0);
    }

    /** The accessors that stand in this relation to another of their view. */
    private static Stream<Accessor> beside(ModelSpecimen s, BiPredicate<Accessor, Accessor> relation) {
        return accessors(s)
                .collect(Collectors.groupingBy(Accessor::view, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(all -> {
                    List<Accessor> inOrder = all.stream()
                            .sorted(Comparator.comparingInt(Accessor::offset))
                            .toList();
                    return IntStream.range(1, inOrder.size())
                            .filter(next -> relation.test(inOrder.get(next - 1), inOrder.get(next)))
                            .boxed()
                            .flatMap(next -> Stream.of(inOrder.get(next - 1), inOrder.get(next)));
                });
    }

    private static boolean shareBytes(Accessor first, Accessor later) {
        return later.offset() < first.end() && (later.offset() - first.offset()) % first.step() == 0;
    }

    private static boolean isSparse(Accessor accessor) {
        return accessor.json().has("sparse");
    }

    private static int wholeLength(Accessor accessor) {
        return (accessor.offset() / accessor.step() + accessor.count()) * accessor.step();
    }

    private static int viewLength(Accessor accessor) {
        return accessor.file()
                .json()
                .path("bufferViews")
                .path(accessor.view())
                .path("byteLength")
                .asInt();
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.STORAGE);
        BiConsumer<ModelSpecimen, Accessor> separate = (s, accessor) -> accessor.layOut(accessor.stride(), 0);
        list.each(
                "short-last-stride",
                "a buffer view that ends with its last element, in the middle of a stride",
                s -> accessors(s)
                        .filter(accessor -> accessor.step() > accessor.elementBytes()
                                && wholeLength(accessor) > viewLength(accessor)),
                (s, accessor) -> Layouts.resize(
                        s.file(), accessor.view(), Math.max(viewLength(accessor), wholeLength(accessor))));
        list.each(
                "sparse-overlay",
                "a sparse accessor over another accessor's bytes",
                s -> beside(s, (first, later) -> shareBytes(first, later) && (isSparse(first) || isSparse(later))),
                separate);
        list.each(
                "aliased-bytes",
                "accessors that read the same bytes",
                s -> beside(s, LayoutFeatures::shareBytes),
                separate);
        list.each(
                "interleaved",
                "interleaved attributes",
                s -> beside(s, (first, later) -> later.offset() < first.end() && !shareBytes(first, later)),
                (s, accessor) -> accessor.layOut(accessor.leastStride(), 0));
        list.each(
                "mesh-quantization",
                "KHR_mesh_quantization",
                s -> s.file()
                        .uses()
                        .filter(use -> use.member().matches("POSITION|NORMAL|TANGENT"))
                        .map(use -> s.file().accessor(use.index()))
                        .filter(accessor -> accessor.component() != Data.Component.FLOAT),
                (s, accessor) -> accessor.storeAs(Data.Component.FLOAT));
        return list.all();
    }
}
