package dev.keyproof.adapter;

/** This machine lacks something that the case needs, such as OpenGL. The case is counted as not run. */
public final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes one line on what to install. */
    public UnavailableException(String whatToInstall) {
        super(whatToInstall);
    }
}
