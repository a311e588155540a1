package dev.keyproof.oracle.reference;

import dev.keyproof.adapter.LoopMode;
import dev.keyproof.adapter.Players;
import dev.keyproof.adapter.Value;
import dev.keyproof.mixer.Loop;
import dev.keyproof.stored.Command;
import dev.keyproof.stored.InstanceSettings;
import dev.keyproof.stored.StoredAnimation;
import dev.keyproof.stored.StoredEngine;
import dev.keyproof.stored.StoredValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The reference's StoredAnimation engine, with commands queued for the next update. */
final class ReferencePlayers implements Players {
    private final StoredEngine engine = new StoredEngine();
    private final List<Command> queued = new ArrayList<>();

    ReferencePlayers(List<StoredAnimation> animations, int count) {
        animations.forEach(engine::load);
        for (int player = 0; player < count; player++) {
            engine.createPlayer();
        }
    }

    private static InstanceSettings convert(Settings settings) {
        return new InstanceSettings(settings.weight(), settings.timeScale(), settings.offset(), settings.enabled());
    }

    @Override
    public void addInstance(int player, int animation, Settings settings) {
        engine.addInstance(player, animation, convert(settings));
    }

    @Override
    public void updateInstance(int player, int instance, Settings settings) {
        queued.add(new Command.UpdateInstance(player, instance, old -> convert(settings)));
    }

    @Override
    public void play(int player) {
        queued.add(new Command.Play(player));
    }

    @Override
    public void pause(int player) {
        queued.add(new Command.Pause(player));
    }

    @Override
    public void stop(int player) {
        queued.add(new Command.Stop(player));
    }

    @Override
    public void setSpeed(int player, double speed) {
        queued.add(new Command.SetSpeed(player, speed));
    }

    @Override
    public void seek(int player, double time) {
        queued.add(new Command.Seek(player, time));
    }

    @Override
    public void setLoopMode(int player, LoopMode mode) {
        queued.add(new Command.SetLoopMode(player, Loop.valueOf(mode.name())));
    }

    @Override
    public void setWindow(int player, double start, double end) {
        queued.add(new Command.SetWindow(player, start, end));
    }

    @Override
    public List<Map<String, Value>> update(double seconds) {
        List<Map<String, StoredValue>> values = engine.update(seconds, queued);
        queued.clear();
        return values.stream()
                .map(targets -> targets.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, entry -> ReferenceCurves.value(entry.getValue()))))
                .toList();
    }
}
