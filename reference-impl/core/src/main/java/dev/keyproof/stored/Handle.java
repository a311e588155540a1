package dev.keyproof.stored;

/**
 * A control point of an easing curve, in the unit square of its segment.
 *
 * @param x progress in time; clamped to [0, 1] on use
 * @param y progress in value; any number, so that a curve can overshoot
 */
public record Handle(double x, double y) {}
