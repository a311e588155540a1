package dev.keyproof.adapter;

import java.util.Collections;
import java.util.EnumMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Allowance}s that an engine declares. Immutable.
 *
 * <pre>{@code
 * Allowances.NONE.with(Allowance.ROTATION_BITS, 16).with(Allowance.ANY_VERTEX_ORDER)
 * }</pre>
 */
public final class Allowances {
    /** The engine gives up nothing. */
    public static final Allowances NONE = new Allowances(new EnumMap<>(Allowance.class));

    private final EnumMap<Allowance, OptionalDouble> amounts;

    private Allowances(EnumMap<Allowance, OptionalDouble> amounts) {
        this.amounts = amounts;
    }

    /**
     * These and one that takes no number.
     *
     * @throws IllegalArgumentException if it takes one
     */
    public Allowances with(Allowance allowance) {
        if (allowance.takesAmount()) {
            throw new IllegalArgumentException(allowance + " needs a number");
        }
        return with(allowance, OptionalDouble.empty());
    }

    /**
     * These and one that takes a number, which replaces any earlier number.
     *
     * @throws IllegalArgumentException if the number is outside the allowance's range
     */
    public Allowances with(Allowance allowance, double amount) {
        allowance.check(amount);
        return with(allowance, OptionalDouble.of(amount));
    }

    private Allowances with(Allowance allowance, OptionalDouble amount) {
        EnumMap<Allowance, OptionalDouble> more = new EnumMap<>(amounts);
        more.put(allowance, amount);
        return new Allowances(more);
    }

    /** These and {@code others}, whose numbers win. */
    public Allowances and(Allowances others) {
        EnumMap<Allowance, OptionalDouble> both = new EnumMap<>(amounts);
        both.putAll(others.amounts);
        return new Allowances(both);
    }

    /** These, less one. */
    public Allowances without(Allowance allowance) {
        EnumMap<Allowance, OptionalDouble> fewer = new EnumMap<>(amounts);
        fewer.remove(allowance);
        return new Allowances(fewer);
    }

    /** Those that are declared, in the order of their constants. */
    public Set<Allowance> declared() {
        return Collections.unmodifiableSet(amounts.keySet());
    }

    /** The number that an allowance was declared with, if it was and takes one. */
    public OptionalDouble amount(Allowance allowance) {
        return amounts.getOrDefault(allowance, OptionalDouble.empty());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Allowances that && amounts.equals(that.amounts);
    }

    @Override
    public int hashCode() {
        return amounts.hashCode();
    }

    /** As {@code --allow} takes them: {@code rotationBits=16,anyVertexOrder}, or {@code none}. */
    @Override
    public String toString() {
        return amounts.isEmpty()
                ? "none"
                : amounts.entrySet().stream()
                        .map(each -> each.getKey()
                                + (each.getValue().isPresent()
                                        ? "=" + text(each.getValue().getAsDouble())
                                        : ""))
                        .collect(Collectors.joining(","));
    }

    static String text(double amount) {
        return String.valueOf(amount).replaceFirst("\\.0$", "");
    }
}
