package dev.keyproof.generator.catalog;

import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Golden;
import dev.keyproof.suite.cases.Input;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.cases.Rule;
import dev.keyproof.suite.request.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One profile's rules and cases. A case belongs to the rule that was declared last. */
public final class Catalog {
    private final String profile;
    private final Workshop workshop;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, Plan> plans = new LinkedHashMap<>();
    private final Map<String, byte[]> inputs = new LinkedHashMap<>();
    private @Nullable Rule current;

    public Catalog(String profile, Workshop workshop) {
        this.profile = profile;
        this.workshop = workshop;
    }

    public String profile() {
        return profile;
    }

    public Workshop workshop() {
        return workshop;
    }

    /** Declares a rule, named without the profile, for the cases that follow. */
    public void rule(String name, Level level, String statement, String source, String hint) {
        current = new Rule(
                profile + "/" + name, level, statement, source, hint, ReferenceMethods.of(profile + "/" + name));
        rules.add(current);
    }

    /** Returns to an earlier rule. */
    public void resume(String name) {
        current = ruleWithId(profile + "/" + name);
    }

    /** The level of the present rule. */
    public Level level() {
        return Objects.requireNonNull(current, "there is no rule yet").level();
    }

    private Rule ruleWithId(String id) {
        return rules.stream()
                .filter(rule -> rule.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("there is no rule " + id));
    }

    /** Adds a generated file, named from the profile's inputs folder. */
    public Input fixture(String name, byte[] content) {
        String path = profile + "/inputs/" + name;
        if (inputs.put(path, content) != null) {
            throw new IllegalStateException("two inputs are named " + path);
        }
        workshop.store(path, content);
        return new Input(false, List.of(path));
    }

    /** An input of the first file, with the others beside it. */
    public static Input together(Input... parts) {
        return new Input(
                false,
                Arrays.stream(parts).flatMap(part -> part.files().stream()).toList());
    }

    /** Adds a case, named without the profile. */
    public void add(
            String name,
            String description,
            Input input,
            Request request,
            Set<Capability> needs,
            Supplier<Golden> oracle) {
        put(new Plan(
                new Case(
                        profile + "/" + name,
                        Objects.requireNonNull(current, "a case needs a rule"),
                        description,
                        needs,
                        input,
                        request),
                Optional.of(oracle)));
    }

    /**
     * Declares the cases on an input that this machine may not be able to read, such as a public asset. If it cannot,
     * the cases on disk whose names start with {@code namePrefix} stand in.
     */
    public void ifAvailable(String namePrefix, Supplier<Input> input, Consumer<Input> declare) {
        try {
            declare.accept(input.get());
        } catch (UnavailableException missing) {
            List<Case> kept = workshop.casesOnDisk().stream()
                    .filter(old -> (old.id() + "/").startsWith(profile + "/" + namePrefix + "/"))
                    .toList();
            if (kept.isEmpty()) {
                throw new InputException(
                        profile + "/" + namePrefix,
                        "there are no such cases yet, and none can be made: " + missing.getMessage());
            }
            for (Case old : kept) {
                Rule rule = ruleWithId(old.rule().id());
                put(new Plan(
                        new Case(old.id(), rule, old.description(), old.needs(), old.input(), old.request()),
                        Optional.empty()));
            }
        }
    }

    /** Says that the case added last is about something slight: its mistake makes an error of this size. */
    public void slight(double effect) {
        Plan last = plans().get(plans.size() - 1);
        Case asked = last.asked();
        plans.put(
                asked.id(),
                new Plan(
                        new Case(
                                asked.id(),
                                asked.rule(),
                                asked.description(),
                                asked.needs(),
                                asked.input(),
                                asked.request(),
                                OptionalDouble.of(effect)),
                        last.oracle()));
    }

    private void put(Plan plan) {
        if (plans.put(plan.asked().id(), plan) != null) {
            throw new IllegalStateException(
                    "two cases have the id " + plan.asked().id());
        }
    }

    /** The rules, each of which must have a case. */
    public List<Rule> rules() {
        for (Rule rule : rules) {
            if (plans.values().stream().noneMatch(plan -> plan.asked().rule().equals(rule))) {
                throw new IllegalStateException("the rule " + rule.id() + " has no case");
            }
        }
        return List.copyOf(rules);
    }

    public List<Plan> plans() {
        return List.copyOf(plans.values());
    }

    /** The generated files, by their paths below {@code fixtures}. */
    public Map<String, byte[]> inputs() {
        return inputs;
    }
}
