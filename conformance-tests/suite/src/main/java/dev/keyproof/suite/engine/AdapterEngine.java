package dev.keyproof.suite.engine;

import dev.keyproof.adapter.Adapter;
import dev.keyproof.adapter.Capability;
import dev.keyproof.adapter.GltfAdapter;
import dev.keyproof.adapter.MixerAdapter;
import dev.keyproof.adapter.RefusedException;
import dev.keyproof.adapter.StoredAdapter;
import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.suite.request.BakeRequest;
import dev.keyproof.suite.request.CurveRequest;
import dev.keyproof.suite.request.ModelRequest;
import dev.keyproof.suite.request.PlayersRequest;
import dev.keyproof.suite.request.Request;
import dev.keyproof.suite.request.Target;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A Java adapter as an engine, called directly on this thread. {@link GuardedEngine} adds a time limit. */
public final class AdapterEngine implements Engine {
    private static final int FRAMES_SHOWN = 4;
    private static final Pattern OWN_FRAME = Pattern.compile("dev\\.keyproof\\.suite\\.(engine|request)\\.");

    private final Adapter adapter;

    public AdapterEngine(Adapter adapter) {
        this.adapter = adapter;
    }

    @Override
    public EngineInfo info() {
        return new EngineInfo(
                String.valueOf(adapter.name()),
                String.valueOf(adapter.version()),
                capabilities(),
                adapter.as(MixerAdapter.class).map(MixerAdapter::underWeight).orElse(WeightConvention.NORMALIZE),
                Objects.requireNonNull(adapter.allowances(), "the adapter returned null for its allowances"),
                Map.copyOf(adapter.environment()));
    }

    /** A Java adapter shows by its interfaces whether it is more than a mixer. */
    private Set<Capability> capabilities() {
        Set<Capability> declared = new HashSet<>(adapter.capabilities());
        if (declared.contains(Capability.PLAYBACK)
                && !declared.contains(Capability.LOCAL_TRANSFORMS)
                && adapter.as(GltfAdapter.class).isPresent()) {
            declared.add(Capability.POSES);
        }
        return Set.copyOf(declared);
    }

    @Override
    public Observation observe(Path input, Request request) {
        try {
            return new Observation.Samples(drive(input, request));
        } catch (RefusedException e) {
            return new Observation.Refused(String.valueOf(e.getMessage()));
        } catch (UnavailableException e) {
            return new Observation.Unavailable(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return MemoryReserve.release();
        } catch (Throwable e) {
            // An engine's failed assertion, missing class or stack overflow must cost only its case too.
            return new Observation.Broken("the adapter threw " + describe(e));
        }
    }

    private List<Map<Target, Value>> drive(Path input, Request request) throws Exception {
        if (request instanceof ModelRequest aboutModel) {
            return ModelDriver.run(
                    adapter, input, aboutModel, (pose, attached) -> ModelDriver.read(aboutModel, pose, attached));
        }
        if (request instanceof CurveRequest curves) {
            return CurveDriver.sample(adapter, input, curves);
        }
        StoredAdapter stored = part(adapter, StoredAdapter.class);
        return request instanceof BakeRequest bake
                ? CurveDriver.bake(stored, input, bake)
                : CurveDriver.play(stored, input, (PlayersRequest) request);
    }

    static <T extends Adapter> T part(Adapter adapter, Class<T> profile) {
        return adapter.as(profile)
                .orElseThrow(() -> new UnsupportedOperationException("the adapter declares a capability of "
                        + profile.getSimpleName() + " and does not implement that interface"));
    }

    /** The exception, its root cause, and the top of the stack, which is where the engine's author must look. */
    static String describe(Throwable thrown) {
        Throwable root = thrown;
        for (int depth = 0; root.getCause() != null && depth < 20; depth++) {
            root = root.getCause();
        }
        return thrown
                + (Objects.equals(root, thrown) ? "" : "\ncaused by " + root)
                + Arrays.stream(root.getStackTrace())
                        .takeWhile(frame ->
                                !OWN_FRAME.matcher(frame.getClassName()).lookingAt())
                        .limit(FRAMES_SHOWN)
                        .map(frame -> "\n  at " + frame)
                        .collect(Collectors.joining());
    }

    @Override
    public void close() {
        adapter.close();
    }
}
