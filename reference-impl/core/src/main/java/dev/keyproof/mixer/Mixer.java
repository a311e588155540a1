package dev.keyproof.mixer;

import dev.keyproof.scene.Clip;
import dev.keyproof.scene.Scene;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plays and blends clips on one {@link Scene}. Give each character its own scene and mixer; they share the model and
 * its clips, and each may be updated on a thread of its own.
 */
public final class Mixer {
    private static final MixerListener NOBODY = new MixerListener() {};

    private final Scene scene;
    private final UnderWeight convention;
    private final IdentityHashMap<Clip, Action> actions = new IdentityHashMap<>();
    private final Bindings bindings;
    private final List<Action> inPlayOrder = new ArrayList<>();

    /** The actions that the present update advances. A listener may play and stop actions while it hears of these. */
    private final ArrayList<Action> advanced = new ArrayList<>();

    private MixerListener listener = NOBODY;
    private double timeScale = 1;

    /** A mixer that normalises weights. */
    public Mixer(Scene scene) {
        this(scene, UnderWeight.NORMALIZE);
    }

    /** A mixer with this convention for weights that sum to less than 1. */
    public Mixer(Scene scene, UnderWeight convention) {
        this.scene = scene;
        this.convention = convention;
        this.bindings = new Bindings(scene);
    }

    /** The one action for {@code clip}, made on first use. */
    public Action clipAction(Clip clip) {
        return actions.computeIfAbsent(clip, unused -> new Action(this, clip, bindings.bind(clip)));
    }

    /** Sets the one listener for loops and finishes; null removes it. */
    public void setListener(@Nullable MixerListener newListener) {
        listener = Objects.requireNonNullElse(newListener, NOBODY);
    }

    /** The active actions, in the order in which they were played, which is the order in which they blend. */
    public List<Action> activeActions() {
        return List.copyOf(inPlayOrder);
    }

    /** The speed of the mixer's own clock, which drives every action and every fade. */
    public double timeScale() {
        return timeScale;
    }

    /** Sets the speed of the mixer's own clock, which may be 0 or negative; 1 at first. */
    public void setTimeScale(double newScale) {
        timeScale = requireFinite(newScale, "time scale");
    }

    /**
     * Advances by {@code seconds} and poses the scene, through to its bone matrices. It allocates
     * nothing, except that a thread other than the one that made the actions first makes room for a pose.
     *
     * @throws IllegalArgumentException if the step is not finite; nothing has changed then
     */
    public void update(double seconds) {
        advance(requireFinite(seconds * timeScale, "step"));
        PoseBlend blend = bindings.begin();
        for (int i = 0; i < inPlayOrder.size(); i++) {
            Action action = inPlayOrder.get(i);
            if (!action.isAdditive() && action.effectiveWeight() > 0) {
                action.binding().blend(blend, action.time(), action.effectiveWeight());
            }
        }
        bindings.settle(blend, convention);
        for (int i = 0; i < inPlayOrder.size(); i++) {
            Action action = inPlayOrder.get(i);
            if (action.isAdditive() && action.effectiveWeight() > 0) {
                action.binding().addChanges(blend, action.time(), action.effectiveWeight());
            }
        }
        bindings.write(blend);
        scene.update();
        for (int i = 0; i < advanced.size(); i++) {
            advanced.get(i).announceTo(listener);
        }
    }

    private void advance(double mixerSeconds) {
        for (int i = 0; i < inPlayOrder.size(); i++) {
            requireFinite(inPlayOrder.get(i).phaseAfter(mixerSeconds), "step");
        }
        advanced.clear();
        for (int i = 0; i < inPlayOrder.size(); i++) {
            advanced.add(inPlayOrder.get(i));
        }
        for (int i = 0; i < advanced.size(); i++) {
            advanced.get(i).advance(mixerSeconds);
        }
    }

    void activate(Action action) {
        inPlayOrder.add(action);
        advanced.ensureCapacity(inPlayOrder.size());
    }

    void deactivate(Action action) {
        inPlayOrder.remove(action);
    }

    static double requireFinite(double value, String what) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the " + what + " must be finite, not " + value);
        }
        return value;
    }

    static double requireNotNegative(double value, String what) {
        if (requireFinite(value, what) < 0) {
            throw new IllegalArgumentException("the " + what + " must not be negative, as " + value + " is");
        }
        return value;
    }
}
