package dev.keyproof.faults;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The catalogue. Combined faults apply in its order, so those that replace a stage come before those that wrap it. */
public final class Faults {
    private static final List<Fault> ALL = Stream.of(
                    SamplingFaults.all(),
                    LoadingFaults.all(),
                    ImportFaults.all(),
                    DeformFaults.all(),
                    LimitFaults.all(),
                    StateFaults.all(),
                    FeatureFaults.all(),
                    MixerFaults.all(),
                    RenderFaults.all(),
                    StoredFaults.all(),
                    SplineFaults.all(),
                    TangentFaults.all())
            .flatMap(List::stream)
            .toList();

    private Faults() {}

    public static List<Fault> all() {
        return ALL;
    }

    /** The faults that are nothing but nlerp in place of slerp. */
    public static List<Fault> nlerp() {
        return ALL.stream()
                .filter(fault -> fault.id().equals("gltf/nlerp") || fault.id().equals("mixer/nlerp-blend"))
                .toList();
    }

    /** One engine with all these faults. */
    public static Alteration combine(Collection<Fault> faults) {
        Set<String> ids = faults.stream().map(Fault::id).collect(Collectors.toSet());
        return ALL.stream()
                .filter(fault -> ids.contains(fault.id()))
                .map(Fault::alteration)
                .reduce(Alteration.NONE, Alteration::and);
    }
}
