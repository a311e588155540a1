package dev.keyproof.cases.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.document.Accessor;
import dev.keyproof.document.Data;
import dev.keyproof.document.GltfFile;
import dev.keyproof.document.Layouts;
import dev.keyproof.document.Turns;
import dev.keyproof.io.Json;
import dev.keyproof.suite.compare.Distance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides how the accessors of a finished model lie in its buffer views. Nothing here changes what the model means. */
final class StorageMaker {
    private static final String VERTICES = "vertices";
    private static final int FEW_ELEMENTS = 64;

    /** An accessor that will read another's bytes, or none, and have sparse data for whatever differs. */
    private record Borrower(Accessor accessor, double[] stored, Optional<Accessor> holder, int first) {}

    /** Views of one family can be joined. Only vertex data has a step. */
    private record Family(String sort, int step) {}

    private final GltfFile file;
    private final Dice dice;

    /** By index, what each accessor holds. A view may hold only one sort of data. */
    private final Map<Integer, String> sorts = new TreeMap<>();

    /** Those that have bytes of their own. */
    private final List<Integer> holders = new ArrayList<>();

    private final List<Borrower> borrowers = new ArrayList<>();

    private StorageMaker(Draft draft) {
        this.file = draft.file();
        this.dice = draft.dice();
    }

    static void applyTo(Draft draft) {
        draft.file().keepUnusedSamplers();
        draft.file().tidy();
        StorageMaker maker = new StorageMaker(draft);
        maker.sortAccessors();
        List.copyOf(maker.sorts.keySet()).forEach(maker::plan);
        maker.layOutHolders();
        maker.borrowers.forEach(maker::borrow);
        maker.file.tidy();
        maker.shareViews();
        maker.file.tidy();
        maker.finishViews();
    }

    private Accessor accessor(int index) {
        return file.accessor(IntNode.valueOf(index));
    }

    private static String sortOf(GltfFile.Use use) {
        return switch (use.data()) {
            case "key times", "key values" -> "keys";
            case "indices", "inverse bind matrices", "instances" -> use.data();
            default -> VERTICES;
        };
    }

    private void sortAccessors() {
        Set<Integer> bounded = file.uses()
                .filter(use -> use.member().matches("input|POSITION"))
                .map(use -> use.index().asInt())
                .collect(Collectors.toSet());
        file.uses().forEach(use -> sorts.put(use.index().asInt(), sortOf(use)));
        sorts.keySet().stream()
                .filter(index -> !bounded.contains(index))
                .forEach(index -> accessor(index).json().remove(List.of("min", "max")));
    }

    private void plan(int index) {
        Accessor accessor = accessor(index);
        double[] stored = accessor.stored();
        List<Accessor> alike = accessor.count() > FEW_ELEMENTS
                ? List.of()
                : holders.stream()
                        .filter(other -> Objects.equals(sorts.get(other), sorts.get(index)))
                        .map(this::accessor)
                        .filter(other -> other.component() == accessor.component()
                                && other.width() == accessor.width()
                                && other.count() >= accessor.count()
                                && other.count() <= FEW_ELEMENTS)
                        .toList();
        Optional<Borrower> alias = dice.has("aliased-bytes")
                ? alike.stream()
                        .flatMap(holder -> within(holder, accessor, stored))
                        .findFirst()
                : Optional.empty();
        if (alias.isPresent()) {
            borrowers.add(alias.get());
        } else if (!alike.isEmpty() && dice.has("sparse-overlay", 0.3)) {
            borrowers.add(new Borrower(accessor, stored, Optional.of(dice.pick(alike)), 0));
        } else if (dice.has("no-buffer-view", Distance.length(stored) == 0 ? 1 : 0.1)) {
            borrowers.add(new Borrower(accessor, stored, Optional.empty(), 0));
        } else if (dice.has("sparse-accessor", 0.25)) {
            int holder = accessor.withValues(spoiled(accessor));
            sorts.put(holder, sorts.getOrDefault(index, ""));
            holders.add(holder);
            borrowers.add(new Borrower(accessor, stored, Optional.of(accessor(holder)), 0));
        } else {
            holders.add(index);
        }
    }

    private static Stream<Borrower> within(Accessor holder, Accessor accessor, double[] stored) {
        double[] all = holder.stored();
        return IntStream.rangeClosed(0, holder.count() - accessor.count())
                .filter(first -> Arrays.equals(
                        all,
                        first * accessor.width(),
                        first * accessor.width() + stored.length,
                        stored,
                        0,
                        stored.length))
                .mapToObj(first -> new Borrower(accessor, stored, Optional.of(holder), first));
    }

    /** Its values with one to three elements given their neighbours': wrong enough to show, and still of the right kind. */
    private double[] spoiled(Accessor accessor) {
        List<double[]> rows = accessor.rows();
        List<double[]> changed = new ArrayList<>(rows);
        for (int count = dice.from(1, 3); count > 0; count--) {
            int row = dice.odds(0.3) ? rows.size() - 1 : dice.below(rows.size());
            changed.set(row, rows.get((row + 1) % rows.size()));
        }
        return Turns.row(changed.toArray(double[][]::new));
    }

    private void layOutHolders() {
        Set<Integer> left = new TreeSet<>(holders);
        for (ObjectNode primitive : file.primitives().toList()) {
            List<Integer> own = Json.values(primitive.path("attributes"))
                    .map(JsonNode::asInt)
                    .filter(left::contains)
                    .distinct()
                    .toList();
            if (own.size() > 1 && dice.has("interleaved", 0.7)) {
                Layouts.interleave(
                        dice.shuffled(own).stream().map(this::accessor).toList());
                left.removeAll(own);
            }
        }
        for (int index : left) {
            Accessor holder = accessor(index);
            int padding = dice.has("byte-stride", 0.5) || dice.has("short-last-stride", 0.3) ? 4 * dice.from(1, 3) : 0;
            boolean strided =
                    VERTICES.equals(sorts.get(index)) && (padding > 0 || holder.leastStride() > holder.elementBytes());
            holder.layOut(strided ? holder.leastStride() + padding : 0, gap("byte-offset"));
        }
    }

    private int gap(String choice) {
        return dice.has(choice, 0.5) ? 4 * dice.from(1, 3) : 0;
    }

    private void borrow(Borrower borrower) {
        Accessor accessor = borrower.accessor();
        borrower.holder()
                .ifPresentOrElse(
                        holder -> Layouts.alias(accessor, holder, borrower.first()),
                        () -> accessor.json().remove(List.of("bufferView", "byteOffset")));
        Data.Component type = accessor.count() > 0xFFFF
                ? Data.Component.UNSIGNED_INT
                : !dice.has("sparse-index-type")
                        ? Data.Component.UNSIGNED_SHORT
                        : accessor.count() <= 0xFF && dice.coin()
                                ? Data.Component.UNSIGNED_BYTE
                                : Data.Component.UNSIGNED_INT;
        Layouts.patch(accessor, borrower.stored(), type, gap("sparse-offset"));
    }

    private void shareViews() {
        Map<Integer, Family> familyOfView = new TreeMap<>();
        file.uses().forEach(use -> {
            Accessor accessor = file.accessor(use.index());
            familyOfView.put(
                    accessor.view(), new Family(sortOf(use), sortOf(use).equals(VERTICES) ? accessor.step() : 0));
            accessor.json()
                    .path("sparse")
                    .findValues("bufferView")
                    .forEach(view -> familyOfView.put(view.asInt(), new Family("sparse", 0)));
        });
        familyOfView.remove(-1);
        Map<Family, Integer> first = new HashMap<>();
        familyOfView.forEach((view, family) -> {
            Integer onto = first.putIfAbsent(family, view);
            if (onto != null && dice.has("shared-buffer-view")) {
                Layouts.append(file, view, onto);
                if (family.step() > 0) {
                    giveStride(onto, family.step());
                }
            }
        });
    }

    /** A view of several attributes must have one. */
    private void giveStride(int view, int stride) {
        ((ObjectNode) file.json().path("bufferViews").get(view)).put("byteStride", stride);
    }

    private void finishViews() {
        Map<Integer, List<Accessor>> ofVertices = file.uses()
                .filter(use -> sortOf(use).equals(VERTICES))
                .map(use -> use.index().asInt())
                .distinct()
                .map(this::accessor)
                .filter(accessor -> accessor.view() >= 0)
                .collect(Collectors.groupingBy(Accessor::view, TreeMap::new, Collectors.toList()));
        ofVertices.forEach((view, readers) -> {
            if (readers.size() > 1) {
                giveStride(view, readers.get(0).step());
            }
            int end = readers.stream().mapToInt(Accessor::end).max().orElseThrow();
            int whole = readers.stream()
                    .mapToInt(each -> (each.offset() / each.step() + each.count()) * each.step())
                    .max()
                    .orElseThrow();
            Layouts.resize(file, view, dice.has("short-last-stride") ? end : Math.max(end, whole));
        });
        if (dice.has("offset-left-out")) {
            file.all("bufferViews").forEach(view -> view.remove("byteOffset"));
        }
        for (String array : List.of("accessors", "bufferViews", "meshes", "skins", "cameras")) {
            List<Integer> byUse = file.referencesTo(array)
                    .map(use -> use.index().asInt())
                    .distinct()
                    .toList();
            if (file.canRenumber(array)) {
                file.keep(
                        array,
                        dice.ordered(array.matches("accessors|bufferViews") ? "storage-order" : "part-order", byUse));
            }
        }
    }
}
