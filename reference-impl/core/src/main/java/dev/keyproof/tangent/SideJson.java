package dev.keyproof.tangent;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.curve.Vec;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** The JSON of a key's {@code in} and {@code out}: a mode's name, or the long form. */
final class SideJson {
    private static final String[] NAMES = Stream.concat(
                    Stream.of("hold", "linear"),
                    Arrays.stream(Side.Mode.values()).map(String::valueOf))
            .toArray(String[]::new);

    private SideJson() {}

    static Side read(JsonPlace side, boolean hasFrameRate) {
        if (!side.isPresent()) {
            return Side.Plain.NOT_GIVEN;
        }
        boolean longForm = !side.node().isTextual();
        JsonPlace name = longForm
                ? side.refuseMisspellingsOf("mode", "speed", "speedPerFrame", "angle", "multiplier", "bias")
                        .get("mode")
                : side;
        String mode = name.optional(place -> place.oneOf(NAMES)).orElse("smooth");
        if (mode.equals("hold") || mode.equals("linear")) {
            return mode.equals("hold") ? Side.Plain.HOLD : Side.Plain.LINEAR;
        }
        Side.Mode handleMode =
                name.optional(place -> place.oneOf(Side.Mode.values())).orElse(Side.Mode.SMOOTH);
        return longForm
                ? side.get("bias")
                        .check(() -> new Side.Handle(
                                handleMode,
                                speed(side, hasFrameRate),
                                side.get("multiplier").numberOr(1),
                                side.get("bias").numberOr(0)))
                : Side.of(handleMode);
    }

    private static Speed speed(JsonPlace side, boolean hasFrameRate) {
        JsonPlace perSecond = side.get("speed");
        JsonPlace perFrame = side.get("speedPerFrame");
        JsonPlace angle = side.get("angle");
        if (Stream.of(perSecond, perFrame, angle).filter(JsonPlace::isPresent).count() > 1) {
            throw side.error("give only one of speed, speedPerFrame and angle");
        }
        if (perFrame.isPresent() && !hasFrameRate) {
            throw perFrame.error("a speed per frame needs a frameRate at the top of the document");
        }
        if (perSecond.isPresent() || perFrame.isPresent()) {
            return perSecond.isPresent()
                    ? new Speed.PerSecond(Vec.of(perSecond.numberOrNumbers()))
                    : new Speed.PerFrame(Vec.of(perFrame.numberOrNumbers()));
        }
        return angle.isPresent() ? angle.check(() -> new Speed.Angle(angle.number())) : new Speed.Automatic();
    }

    static Optional<JsonNode> write(Side side) {
        if (!(side instanceof Side.Handle handle)) {
            return side == Side.Plain.NOT_GIVEN
                    ? Optional.empty()
                    : Optional.of(JsonNodeFactory.instance.textNode(side == Side.Plain.HOLD ? "hold" : "linear"));
        }
        if (handle.equals(Side.of(handle.mode()))) {
            return Optional.of(JsonNodeFactory.instance.textNode(handle.mode().toString()));
        }
        ObjectNode written = Json.object();
        if (handle.mode() != Side.Mode.SMOOTH || !(handle.speed() instanceof Speed.PerSecond)) {
            written.put("mode", handle.mode().toString());
        }
        if (handle.speed() instanceof Speed.PerSecond given) {
            written.set("speed", Json.numberOrNumbers(given.speed().toArray()));
        } else if (handle.speed() instanceof Speed.PerFrame given) {
            written.set("speedPerFrame", Json.numberOrNumbers(given.speed().toArray()));
        } else if (handle.speed() instanceof Speed.Angle angle) {
            written.put("angle", angle.degrees());
        }
        if (handle.multiplier() != 1) {
            written.put("multiplier", handle.multiplier());
        }
        return Optional.of(handle.bias() == 0 ? written : written.put("bias", handle.bias()));
    }
}
