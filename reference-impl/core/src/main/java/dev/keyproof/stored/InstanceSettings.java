package dev.keyproof.stored;

/**
 * How a player plays one animation. The instance shows the player's time · {@code timeScale} + {@code offset}.
 *
 * @param weight its share in the blend; at 0 or below it is skipped
 * @param timeScale any finite number
 * @param offset seconds
 * @param enabled whether it contributes at all
 */
public record InstanceSettings(double weight, double timeScale, double offset, boolean enabled) {
    /** Weight 1, time scale 1, offset 0, enabled. */
    public static final InstanceSettings DEFAULT = new InstanceSettings(1, 1, 0, true);

    /** Requires finite numbers. */
    public InstanceSettings {
        if (!Double.isFinite(weight + timeScale + offset)) {
            throw new IllegalArgumentException("an instance's weight, time scale and offset must be finite");
        }
    }
}
