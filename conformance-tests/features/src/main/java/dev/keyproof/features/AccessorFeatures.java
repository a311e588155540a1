package dev.keyproof.features;

import com.fasterxml.jackson.databind.JsonNode;
import dev.keyproof.document.Accessor;
import dev.keyproof.document.Data;
import dev.keyproof.document.GltfFile;
import dev.keyproof.features.specimen.ModelSpecimen;
import dev.keyproof.io.Json;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How numbers are stored. */
final class AccessorFeatures {
    private AccessorFeatures() {}

    private record Used(GltfFile.Use use, Accessor accessor) {
        boolean isOfVertices() {
            return !List.of("input", "output", "inverseBindMatrices", "indices").contains(use.member());
        }

        /** The stride of data that is packed as tightly as it may be. */
        int plainStride() {
            return isOfVertices() && accessor.component() != Data.Component.FLOAT && accessor.width() < 4
                    ? accessor.leastStride()
                    : 0;
        }

        boolean isSparse() {
            return accessor.json().has("sparse");
        }

        boolean isIndex() {
            return use.member().equals("indices") || use.member().startsWith("JOINTS_");
        }

        /** The stored number that stands for less than -1. */
        boolean hasLeastInteger() {
            int least = accessor.component() == Data.Component.BYTE ? Byte.MIN_VALUE : Short.MIN_VALUE;
            return accessor.isNormalized() && Arrays.stream(accessor.stored()).anyMatch(number -> number == least);
        }
    }

    /** An accessor that is used twice is edited once: by then the feature is gone. */
    private static void add(
            FeatureList<ModelSpecimen> list, String id, String name, Predicate<Used> present, Consumer<Used> remove) {
        list.each(id, name, s -> uses(s).filter(present), used -> used.use().data(), (s, used) -> {
            if (present.test(used)) {
                remove.accept(used);
            }
        });
    }

    /** The views are counted once for the whole file, since it may have thousands of accessors. */
    private static Stream<Used> sharingViews(ModelSpecimen specimen) {
        Map<Integer, Integer> users = new HashMap<>();
        specimen.json()
                .path("accessors")
                .forEach(accessor -> users.merge(accessor.path("bufferView").asInt(-1), 1, Integer::sum));
        users.remove(-1);
        return uses(specimen)
                .filter(used -> users.getOrDefault(
                                used.accessor().json().path("bufferView").asInt(-1), 0)
                        > 1);
    }

    private static Stream<Used> uses(ModelSpecimen specimen) {
        return specimen
                .facts()
                .about(
                        Used.class,
                        () -> specimen.file()
                                .uses()
                                .map(use -> new Used(use, specimen.file().accessor(use.index())))
                                .toList())
                .stream();
    }

    private static boolean sharesView(Used used) {
        JsonNode view = used.accessor().json().path("bufferView");
        return view.isNumber()
                && Json.values(used.accessor().file().json().path("accessors"))
                        .filter(other -> other.path("bufferView").asInt(-1) == view.asInt())
                        .skip(1)
                        .findAny()
                        .isPresent();
    }

    static List<Feature> all() {
        FeatureList<ModelSpecimen> list = new FeatureList<>(ModelSpecimen.class, Feature.Kind.STORAGE);
        add(
                list,
                "sparse-offset",
                "offsets in sparse data",
                used -> used.accessor().json().path("sparse").findValues("byteOffset").stream()
                        .anyMatch(offset -> offset.asInt() > 0),
                used -> used.accessor()
                        .storeSparse(Data.Component.of(used.accessor().json().at("/sparse/indices"))));
        add(
                list,
                "sparse-index-type",
                "sparse indices of 8 or 32 bits",
                used -> used.isSparse()
                        && used.accessor().count() <= 1 << 16
                        && Data.Component.of(used.accessor().json().at("/sparse/indices"))
                                != Data.Component.UNSIGNED_SHORT,
                used -> used.accessor().storeSparse(Data.Component.UNSIGNED_SHORT));
        add(
                list,
                "no-buffer-view",
                "accessors without a buffer view",
                used -> !used.accessor().json().has("bufferView"),
                used -> used.accessor().layOut(used.plainStride(), 0));
        list.each(
                "shared-buffer-view",
                "accessors that share a buffer view",
                AccessorFeatures::sharingViews,
                used -> used.use().data(),
                (s, used) -> {
                    if (sharesView(used)) {
                        used.accessor()
                                .layOut(
                                        used.accessor().stride(),
                                        used.accessor().offset());
                    }
                });
        add(
                list,
                "byte-offset",
                "an accessor's byteOffset",
                used -> used.accessor().offset() > 0,
                used -> used.accessor().layOut(used.accessor().stride(), 0));
        add(
                list,
                "byte-stride",
                "a byteStride",
                used -> used.accessor().stride() > used.accessor().leastStride(),
                used -> used.accessor()
                        .layOut(used.plainStride(), used.accessor().offset()));
        add(
                list,
                "sparse-accessor",
                "sparse accessors",
                Used::isSparse,
                used -> used.accessor().makeDense());
        types(list);
        reuse(list);
        return list.all();
    }

    private static void types(FeatureList<ModelSpecimen> list) {
        add(
                list,
                "least-integer",
                "the normalised integers -128 or -32768",
                Used::hasLeastInteger,
                used -> used.use()
                        .holder()
                        .put(
                                used.use().member(),
                                used.accessor().withValues(used.accessor().values())));
        add(
                list,
                "normalised-integer",
                "normalised integers",
                used -> used.accessor().isNormalized(),
                used -> used.accessor().storeAs(Data.Component.FLOAT));
        add(
                list,
                "plain-integer",
                "integers that are not normalised",
                used -> !used.isIndex()
                        && !used.accessor().isNormalized()
                        && used.accessor().component() != Data.Component.FLOAT,
                used -> used.accessor().storeAs(Data.Component.FLOAT));
        add(
                list,
                "index-type",
                "indices of 8 or 32 bits",
                used -> used.isIndex()
                        && used.accessor().component() != Data.Component.UNSIGNED_SHORT
                        && Arrays.stream(used.accessor().stored()).allMatch(index -> index < 0xFFFF),
                used -> used.accessor().storeAs(Data.Component.UNSIGNED_SHORT));
    }

    private static void reuse(FeatureList<ModelSpecimen> list) {
        list.each(
                "shared-accessor",
                "accessors that are used twice",
                s -> {
                    Set<JsonNode> seen = new HashSet<>();
                    return s.file().uses().filter(use -> !seen.add(use.index())).toList().stream();
                },
                GltfFile.Use::data,
                (s, use) -> use.holder()
                        .put(
                                use.member(),
                                s.file()
                                        .accessor(use.index())
                                        .withValues(
                                                s.file().accessor(use.index()).values())));
    }
}
