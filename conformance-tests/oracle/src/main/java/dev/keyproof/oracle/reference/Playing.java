package dev.keyproof.oracle.reference;

import dev.keyproof.scene.Clip;
import java.util.function.IntPredicate;

/**
 * A clip that bears on the present pose.
 *
 * @param weight its effective weight, above 0
 * @param drives whether its mask holds a node
 */
public record Playing(Clip clip, double time, double weight, boolean additive, IntPredicate drives) {}
