package dev.keyproof.cases.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.cases.choice.Dice;
import dev.keyproof.io.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the animations. Several drive the same properties, so that one can be mistaken for another, and so that they blend. */
final class ClipMaker {
    private static final int FEW_CLIPS = 32;

    private record Channel(Property property, ObjectNode sampler) {}

    private final Draft draft;
    private final Dice dice;
    private final List<Property> properties;
    private final SamplerMaker samplers;
    private final List<List<Channel>> made = new ArrayList<>();
    private final List<Channel> inEveryClip = new ArrayList<>();
    private final boolean forAScript;

    private ClipMaker(Draft draft, List<Property> properties, boolean forAScript) {
        this.draft = draft;
        this.dice = draft.dice();
        this.properties = new ArrayList<>(properties);
        this.samplers = new SamplerMaker(draft, forAScript);
        this.forAScript = forAScript;
    }

    /** Returns the indices of those that are worth playing. */
    static List<Integer> addTo(Draft draft, List<Property> properties, boolean forAScript) {
        ClipMaker maker = new ClipMaker(draft, properties, forAScript);
        Dice dice = draft.dice();
        if (dice.has("many-clips")) {
            Channel spare = new Channel(properties.get(0), maker.samplers.make(properties.get(0)));
            IntStream.range(0, draft.copiesOf(spare.sampler().path("input"), FEW_CLIPS))
                    .forEach(unused -> maker.write(List.of(spare)));
        }
        Stream.of(Kind.TRANSLATION, Kind.SCALE, Kind.WEIGHTS).forEach(maker::hold);
        return IntStream.range(0, dice.from(2, forAScript ? 4 : 3))
                .mapToObj(unused -> maker.write(maker.channels()))
                .toList();
    }

    /** Exporters bake a property that never moves into every clip, and only then may a tool take it for static. */
    private void hold(Kind kind) {
        List<Property> posed = properties.stream()
                .filter(property -> property.kind() == kind && property.node() >= 0)
                .filter(property -> IntStream.range(1, property.width())
                        .anyMatch(place -> property.rest()[place] != (kind == Kind.SCALE ? 1 : 0)))
                .toList();
        if (!posed.isEmpty() && properties.size() > 1 && dice.isOn("rest-in-part")) {
            Property property = dice.pick(posed);
            inEveryClip.add(new Channel(property, samplers.holding(property)));
            properties.remove(property);
        }
    }

    private List<Channel> channels() {
        List<Channel> channels = new ArrayList<>();
        if (!made.isEmpty() && dice.has("shared-target", 0.5)) {
            // A twin of an earlier clip: the same properties, and perhaps some of the same samplers.
            dice.pick(made)
                    .forEach(other -> channels.add(
                            dice.has("shared-accessor", 0.5) ? other : channelFor(other.property(), channels)));
        }
        for (int count = Math.min(properties.size(), dice.from(4, 9)); channels.size() < count; ) {
            channels.add(channelFor(next(channels), channels));
        }
        made.add(channels);
        return Stream.concat(channels.stream(), inEveryClip.stream()).toList();
    }

    private Property next(List<Channel> channels) {
        List<Property> free = properties.stream()
                .filter(property -> channels.stream()
                        .noneMatch(channel -> channel.property().equals(property)))
                .toList();
        Optional<Property> last = channels.stream().map(Channel::property).reduce((first, second) -> second);
        Predicate<Property> ofOtherClips = property -> made.stream()
                .flatMap(List::stream)
                .anyMatch(channel -> channel.property().equals(property));
        List<Property> preferred = free.stream()
                .filter(
                        switch (channels.isEmpty() && dice.odds(0.7) ? -1 : dice.below(5)) {

                            // A node's own scale has no part in its translation, which only an extreme one shows.
                            case -1 -> property -> property.kind() == Kind.TRANSLATION && draft.isTiny(property.node());
                            case 0 -> property -> !Kind.OF_TRANSFORMS.contains(property.kind());
                            case 1 ->
                                property -> last.filter(other -> other.node() == property.node())
                                        .isPresent();
                            case 2 -> property -> last.filter(property::isLike).isPresent();
                            case 3 -> forAScript || dice.isOn("shared-target") ? ofOtherClips : ofOtherClips.negate();

                            default -> property -> true;
                        })
                .toList();
        return dice.pick(preferred.isEmpty() ? free : preferred);
    }

    private Channel channelFor(Property property, List<Channel> beside) {
        List<Channel> alike = beside.stream()
                .filter(other -> other.property().isLike(property))
                .toList();
        return new Channel(
                property,
                !alike.isEmpty() && dice.has("shared-sampler", 0.5)
                        ? dice.pick(alike).sampler()
                        : samplers.make(property));
    }

    @SuppressWarnings("ReferenceEquality")
    private int write(List<Channel> unordered) {
        List<Channel> channels = dice.ordered(
                "channel-order",
                unordered.stream()
                        .sorted(Comparator.comparingInt(
                                channel -> channel.property().node()))
                        .toList());
        List<ObjectNode> own = new ArrayList<>();
        channels.stream()
                .map(Channel::sampler)
                .filter(sampler -> own.stream().noneMatch(other -> other == sampler))
                .forEach(own::add);
        List<ObjectNode> listed = dice.ordered("sampler-order", own);
        if (unordered.size() > 1 && dice.has("unused-sampler", 0.6)) {
            listed.add(dice.below(listed.size() + 1), samplers.make(dice.pick(properties)));
        }
        ObjectNode clip = Json.object();
        draft.names().nameClip(clip);
        ArrayNode written = clip.putArray("channels");
        for (Channel channel : channels) {
            int sampler = IntStream.range(0, listed.size())
                    .filter(place -> listed.get(place) == channel.sampler())
                    .findFirst()
                    .orElseThrow();
            written.addObject().put("sampler", sampler).set("target", target(channel.property()));
            // Whether it would count toward the clip's length is open, so it borrows a sampler.
            if (Kind.OF_TRANSFORMS.contains(channel.property().kind())
                    && written.size() == 1
                    && dice.has("channels-without-node")) {
                written.insertObject(0)
                        .put("sampler", sampler)
                        .putObject("target")
                        .put("path", channel.property().kind().toString());
            }
        }
        clip.set("samplers", Json.array(listed, JsonNode::deepCopy));
        return draft.file().add("animations", clip);
    }

    private ObjectNode target(Property property) {
        if (property.node() >= 0 && !dice.has("pointer-to-node", 0.5)) {
            return Json.object()
                    .put("node", property.node())
                    .put("path", property.kind().toString());
        }
        ObjectNode target = Json.object().put("path", "pointer");
        target.putObject("extensions").putObject("KHR_animation_pointer").put("pointer", property.pointer());
        return target;
    }
}
