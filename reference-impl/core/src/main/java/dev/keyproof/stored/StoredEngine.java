package dev.keyproof.stored;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Plays StoredAnimations. Animations, players and instances each get ids that count from 0. */
public final class StoredEngine {
    private record Loaded(double duration, List<StoredSampler> samplers) {}

    private record Instance(int player, Loaded animation, InstanceSettings settings) {}

    private record Player(String name, Playhead playhead, List<Integer> instances) {}

    private final List<Loaded> animations = new ArrayList<>();
    private final List<Player> players = new ArrayList<>();
    private final List<Instance> instances = new ArrayList<>();

    /** Makes an animation available to instances, and returns its id. */
    public int load(StoredAnimation animation) {
        animations.add(new Loaded(
                animation.duration(),
                animation.samplers().stream()
                        .filter(sampler -> !sampler.track().points().isEmpty())
                        .toList()));
        return animations.size() - 1;
    }

    /** Adds a player at time 0 and speed 1, looping, with no window, and returns its id. */
    public int createPlayer() {
        return createPlayer("");
    }

    /** Like {@link #createPlayer()}, with a name, which need not be unique. */
    public int createPlayer(String name) {
        players.add(new Player(name, new Playhead(), new ArrayList<>()));
        return players.size() - 1;
    }

    /** The name of the player with this id; empty if it was given none. */
    public String playerName(int player) {
        return players.get(player).name();
    }

    /** The id of the first player with this name, if there is one. */
    public OptionalInt findPlayer(String name) {
        return IntStream.range(0, players.size())
                .filter(player -> playerName(player).equals(name))
                .findFirst();
    }

    /** Has a player play an animation, and returns the instance's id. */
    public int addInstance(int player, int animation, InstanceSettings settings) {
        Instance instance = new Instance(player, animations.get(animation), settings);
        players.get(player).instances().add(instances.size());
        instances.add(instance);
        return instances.size() - 1;
    }

    /**
     * Applies the commands, advances every player, and samples and blends.
     *
     * @return for each player, the value of every target that something contributes to
     * @throws IllegalArgumentException if the step or a command's number is not finite; nothing has changed then
     */
    public List<Map<String, StoredValue>> update(double seconds, List<Command> commands) {
        if (!Double.isFinite(seconds) || !commands.stream().allMatch(StoredEngine::isFinite)) {
            throw new IllegalArgumentException("the step and the numbers in commands must be finite");
        }
        commands.forEach(this::apply);
        players.forEach(player -> player.playhead().advance(seconds));
        return players.stream().map(this::values).toList();
    }

    private static boolean isFinite(Command command) {
        if (command instanceof Command.SetWindow window) {
            return Double.isFinite(window.start()) && !Double.isNaN(window.end());
        }
        if (command instanceof Command.SetSpeed set) {
            return Double.isFinite(set.speed());
        }
        return !(command instanceof Command.Seek seek) || Double.isFinite(seek.time());
    }

    private void apply(Command command) {
        if (command.player() < 0 || command.player() >= players.size()) {
            return;
        }
        Player player = players.get(command.player());
        if (!(command instanceof Command.UpdateInstance update)) {
            player.playhead().apply(command);
        } else if (player.instances().contains(update.instance())) {
            Instance old = instances.get(update.instance());
            instances.set(
                    update.instance(),
                    new Instance(old.player(), old.animation(), update.change().apply(old.settings())));
        }
    }

    private Map<String, StoredValue> values(Player player) {
        Map<String, TargetBlend> blends = new LinkedHashMap<>();
        for (int id : player.instances()) {
            Instance instance = instances.get(id);
            InstanceSettings settings = instance.settings();
            if (settings.enabled() && settings.weight() > 0) {
                double time = player.playhead()
                        .clipTime(settings, instance.animation().duration());
                for (StoredSampler sampler : instance.animation().samplers()) {
                    StoredValue value = sampler.sample(time);
                    blends.computeIfAbsent(sampler.track().target(), unused -> new TargetBlend(value))
                            .add(value, settings.weight());
                }
            }
        }
        Map<String, StoredValue> values = new LinkedHashMap<>();
        blends.forEach((target, blend) -> values.put(target, blend.result()));
        return values;
    }
}
