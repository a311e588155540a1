package dev.keyproof.suite.engine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** {@link Allowances} as flags and as JSON. */
public final class AllowanceFormats {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

    private AllowanceFormats() {}

    /** Reads {@code rotationBits=16,anyVertexOrder}; errors name {@code source}. */
    public static Allowances parse(String text, String source) {
        Allowances all = Allowances.NONE;
        for (String item : text.split(",", -1)) {
            String[] parts = item.strip().split("\\s*=\\s*", 2);
            if (parts.length == 1 && (parts[0].isEmpty() || parts[0].equals("none"))) {
                continue;
            }
            Allowance allowance = named(parts[0])
                    .orElseThrow(() -> new InputException(
                            source,
                            "there is no allowance '" + parts[0] + "'; there are "
                                    + Arrays.stream(Allowance.values())
                                            .map(String::valueOf)
                                            .collect(Collectors.joining(", "))));
            if (parts.length == 2
                    && allowance.takesAmount()
                    && !NUMBER.matcher(parts[1]).matches()) {
                throw new InputException(source, allowance + " needs a number, not '" + parts[1] + "'");
            }
            try {
                all = parts.length == 1
                        ? all.with(allowance)
                        : all.with(allowance, allowance.takesAmount() ? Double.parseDouble(parts[1]) : 0);
            } catch (IllegalArgumentException e) {
                throw new InputException(source, String.valueOf(e.getMessage()));
            }
        }
        return all;
    }

    /** Reads an object, which may be missing. Names that this release does not know go to {@code onUnknown}. */
    public static Allowances fromJson(JsonPlace json, Consumer<String> onUnknown) {
        Allowances all = Allowances.NONE;
        for (Map.Entry<String, JsonPlace> member : json.members().entrySet()) {
            Optional<Allowance> known = named(member.getKey());
            if (known.isEmpty()) {
                onUnknown.accept(member.getKey());
            } else if (member.getValue().isPresent()) {
                all = all.and(read(known.get(), member.getValue()));
            }
        }
        return all;
    }

    private static Allowances read(Allowance allowance, JsonPlace value) {
        if (allowance.takesAmount()) {
            return value.check(() -> Allowances.NONE.with(allowance, value.number()));
        }
        return value.flag() ? Allowances.NONE.with(allowance) : Allowances.NONE;
    }

    public static ObjectNode toJson(Allowances allowances) {
        ObjectNode json = Json.object();
        for (Allowance each : allowances.declared()) {
            allowances
                    .amount(each)
                    .ifPresentOrElse(
                            amount -> json.put(each.toString(), amount), () -> json.put(each.toString(), true));
        }
        return json;
    }

    private static Optional<Allowance> named(String name) {
        return Arrays.stream(Allowance.values())
                .filter(each -> each.toString().equals(name))
                .findFirst();
    }
}
