package dev.keyproof.suite.engine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.adapter.Adapter;
import dev.keyproof.adapter.GltfAdapter;
import dev.keyproof.adapter.MixerAdapter;
import dev.keyproof.adapter.RefusedException;
import dev.keyproof.adapter.SplineAdapter;
import dev.keyproof.adapter.StoredAdapter;
import dev.keyproof.adapter.TangentAdapter;
import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.adapter.Value;
import dev.keyproof.adapter.WeightConvention;
import dev.keyproof.io.JsonPlace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A Java adapter as an engine, called directly on this thread. {@link GuardedEngine} adds a time limit. */
public final class AdapterEngine implements Engine {
    private static final int FRAMES_SHOWN = 4;

    private final Adapter adapter;

    public AdapterEngine(Adapter adapter) {
        this.adapter = adapter;
    }

    @Override
    public EngineInfo info() {
        return new EngineInfo(
                String.valueOf(adapter.name()),
                String.valueOf(adapter.version()),
                Set.copyOf(adapter.capabilities()),
                adapter.as(MixerAdapter.class).map(MixerAdapter::underWeight).orElse(WeightConvention.NORMALIZE),
                Map.copyOf(adapter.environment()));
    }

    @Override
    public Observation observe(Path input, ObjectNode request) {
        try {
            return new Observation.Samples(drive(input, JsonPlace.root("the request", request)));
        } catch (RefusedException e) {
            return new Observation.Refused(String.valueOf(e.getMessage()));
        } catch (UnavailableException e) {
            return new Observation.Unavailable(String.valueOf(e.getMessage()));
        } catch (Throwable e) {
            // An engine's failed assertion, missing class or stack overflow must cost only its case too.
            return new Observation.Broken("the adapter threw " + describe(e));
        }
    }

    private List<Map<String, Value>> drive(Path input, JsonPlace request) throws Exception {
        return switch (request.get("kind").text()) {
            case "pose" -> PoseDriver.sample(part(GltfAdapter.class), input, request);
            case "playback" -> PlaybackDriver.run(part(MixerAdapter.class), input, request);
            case "stored" -> CurveDriver.sample(part(StoredAdapter.class).loadStored(input), request);
            case "spline" -> CurveDriver.sample(part(SplineAdapter.class).loadSpline(input), request);
            case "tangent" -> CurveDriver.sample(part(TangentAdapter.class).loadTangentCurves(input), request);
            case "bake" -> CurveDriver.bake(part(StoredAdapter.class), input, request);
            case "players" -> PlayersDriver.run(part(StoredAdapter.class), input, request);
            default -> throw request.get("kind").expected("a known kind of request");
        };
    }

    private <T extends Adapter> T part(Class<T> profile) {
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
                        .takeWhile(frame -> !frame.getClassName().startsWith(AdapterEngine.class.getPackageName()))
                        .limit(FRAMES_SHOWN)
                        .map(frame -> "\n  at " + frame)
                        .collect(Collectors.joining());
    }

    @Override
    public void close() {
        adapter.close();
    }
}
