package dev.keyproof.oracle.golden;

import dev.keyproof.adapter.Capability;
import dev.keyproof.scene.Model;
import java.util.EnumSet;
import java.util.Set;

/**
 * Something to observe in a model. {@link #toString()} gives the path that requests and goldens use.
 *
 * @param attached whether it is in the model that a script attached
 * @param primitive only for positions and normals; else -1
 */
public record Target(boolean attached, int node, int primitive, String property) {
    private static final String ATTACHED = "attached/";

    public static Target of(int node, Object property) {
        return new Target(false, node, -1, property.toString());
    }

    public static Target parse(String path) {
        boolean attached = path.startsWith(ATTACHED);
        String[] parts = path.substring(attached ? ATTACHED.length() : 0).split("/", -1);
        return new Target(
                attached,
                Integer.parseInt(parts[1]),
                parts.length > 3 ? Integer.parseInt(parts[3]) : -1,
                parts[parts.length - 1]);
    }

    /** What an engine must declare to be asked for this. */
    public Set<Capability> needs(Model model) {
        Set<Capability> needs = EnumSet.noneOf(Capability.class);
        switch (property) {
            case "weights" -> needs.add(Capability.MORPH_WEIGHTS);
            case "world" -> needs.add(Capability.WORLD_MATRICES);
            case "positions" -> needs.add(Capability.VERTICES);
            case "normals" -> needs.add(Capability.NORMALS);
            default -> {}
        }
        if (primitive >= 0 && !attached && model.nodes().get(node).weights().size() > 0) {
            needs.add(Capability.MORPHED_VERTICES);
        }
        return needs;
    }

    @Override
    public String toString() {
        return (attached ? ATTACHED : "") + "nodes/" + node + "/"
                + (primitive < 0 ? "" : "primitives/" + primitive + "/") + property;
    }
}
