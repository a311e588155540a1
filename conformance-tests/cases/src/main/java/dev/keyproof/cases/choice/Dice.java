package dev.keyproof.cases.choice;

import dev.keyproof.adapter.Capability;
import dev.keyproof.suite.cases.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The random choices of one case. Each {@link Choice} gets one rate for the whole case, and that is often 0: with one fixed mix,
 * every input would look like every other. {@link Random} gives the same numbers on every JDK.
 */
public final class Dice {
    private static final double[] DENSITIES = {0.3, 0.5, 0.7};
    private static final double[] RATES = {0.3, 0.6, 0.9};
    private static final double OF_WANTED = 0.9;

    /** So common that they do not count among the two optional capabilities that a free case may need. */
    private static final List<Capability> COMMON = List.of(Capability.LOOP_ONCE, Capability.BLENDING);

    private static final int LARGEST_POWER = 16;

    private final Random random;
    private final Recipe recipe;
    private final Predicate<Capability> offered;
    private final Set<Capability> allowed = EnumSet.noneOf(Capability.class);
    private final Map<String, Double> rates = new HashMap<>();

    /** No choice is made that needs a capability which is not {@code offered}. */
    public Dice(Recipe recipe, Predicate<Capability> offered) {
        // Neighbouring seeds would otherwise start with nearly the same number.
        this.random = new Random(new Random(
                        recipe.seed() * 0x9E3779B97F4A7C15L + recipe.profile().hashCode())
                .nextLong());
        this.recipe = recipe;
        this.offered = offered;
        List<Choice> choices = Choices.of(recipe.profile());
        allow(choices);
        double density = DENSITIES[below(DENSITIES.length)];
        for (Choice choice : choices) {
            boolean fits =
                    allowed.containsAll(choice.needs()) && (choice.level() == Level.REQUIRED || isBeyondLimits());
            // A capability that is allowed should be used. An input with every large count at once would only be slow.
            double odds =
                    !choice.needs().isEmpty() ? OF_WANTED : choice.level() == Level.REQUIRED ? density : density / 2;
            double rate = odds(odds) ? RATES[below(RATES.length)] : 0;
            rates.put(choice.id(), !fits ? 0 : recipe.wanted().contains(choice.id()) ? OF_WANTED : rate);
        }
    }

    /** Few at a time, so that an engine which lacks one still gets most cases. */
    private void allow(List<Choice> choices) {
        recipe.wanted().forEach(id -> allowed.addAll(Choices.withId(id).needs()));
        List<Set<Capability>> optional = choices.stream()
                .filter(choice -> choice.level() == Level.REQUIRED || isBeyondLimits())
                .map(Choice::needs)
                .filter(needs -> !needs.isEmpty())
                .toList();
        if (recipe.wanted().isEmpty()) {
            IntStream.range(0, optional.isEmpty() ? 0 : below(3)).forEach(unused -> allowed.addAll(pick(optional)));
            COMMON.stream().filter(unused -> coin()).forEach(allowed::add);
        }
        allowed.removeIf(offered.negate());
    }

    public boolean allows(Capability capability) {
        return allowed.contains(capability);
    }

    /** Whether the engine has a capability that no choice stands for. */
    public boolean isOffered(Capability capability) {
        return offered.test(capability);
    }

    public boolean isBeyondLimits() {
        return recipe.level() == Level.RECOMMENDED;
    }

    /** Whether this case makes the choice at all. */
    public boolean isOn(String choice) {
        return rate(choice) > 0;
    }

    private double rate(String choice) {
        return rates.getOrDefault(Choices.withId(choice).id(), 0.0);
    }

    /** Whether to make the choice here. */
    public boolean has(String choice) {
        return has(choice, 1);
    }

    /** The same for a choice that should be made in only this share of the places where it could be. */
    public boolean has(String choice, double share) {
        return odds(rate(choice) * share);
    }

    /** One of some choices that exclude each other, or an empty string for none of them. */
    public String oneOf(String... choices) {
        double[] weights = Arrays.stream(choices)
                .mapToDouble(choice -> rate(choice) * (recipe.wanted().contains(choice) ? 2 : 1))
                .toArray();
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double roll = random.nextDouble() * (total + Math.max(1, total / 2));
        for (int place = 0; place < choices.length; place++) {
            roll -= weights[place];
            if (roll < 0) {
                return choices[place];
            }
        }
        return "";
    }

    public boolean odds(double probability) {
        return random.nextDouble() < probability;
    }

    public boolean coin() {
        return odds(0.5);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Both ends included. */
    public int from(int least, int most) {
        return least + below(most - least + 1);
    }

    /** A number of whole hundredths. */
    public double between(double least, double most) {
        return from((int) Math.round(100 * least), (int) Math.round(100 * most)) / 100.0;
    }

    /** A power of two, or one more or less, above {@code few} and at most 65,537. Each power is half as likely as the one before. */
    public int large(int few) {
        int power = Integer.numberOfTrailingZeros(few);
        while (power < LARGEST_POWER && coin()) {
            power++;
        }
        return Math.max(few + 1, (1 << power) + from(-1, 1));
    }

    public <T> T pick(List<T> items) {
        return items.get(below(items.size()));
    }

    public <T> List<T> shuffled(Collection<T> items) {
        List<T> order = new ArrayList<>(items);
        for (int last = order.size() - 1; last > 0; last--) {
            Collections.swap(order, last, below(last + 1));
        }
        return order;
    }

    /** The items in their own order, or shuffled if the choice is made. */
    public <T> List<T> ordered(String choice, Collection<T> items) {
        return has(choice) ? shuffled(items) : new ArrayList<>(items);
    }
}
