package dev.keyproof.adapter;

/** The engine declined an input. That passes a case whose input is invalid, and fails any other. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A refusal with the engine's own reason. */
    public RefusedException(String reason) {
        super(reason);
    }
}
