package dev.keyproof.suite.download;

import java.net.URI;
import java.time.Duration;

/** One try at one address. */
public interface Transfer {
    /** The content, of which no more than {@code mostBytes} are read. */
    byte[] get(URI address, int mostBytes) throws Failure;

    /** Why a try gave nothing, and so whether another is worth making. */
    enum Trouble {
        /** No connection could be made. */
        UNREACHABLE,
        /** The host said nothing for too long. */
        STALLED,
        /** The host is busy, or the connection broke. */
        PASSING,
        /** Asking again would give the same. */
        LASTING,
        /** A proxy wants a login, so asking for any other file would give the same. */
        BARRED
    }

    /** A try gave nothing; the message says why. */
    final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        private final Trouble trouble;
        private final Duration retryAfter;

        Failure(Trouble trouble, String message) {
            this(trouble, message, Duration.ZERO);
        }

        Failure(Trouble trouble, String message, Duration retryAfter) {
            super(message);
            this.trouble = trouble;
            this.retryAfter = retryAfter;
        }

        Trouble trouble() {
            return trouble;
        }

        /** How long the host asked to be left alone. */
        Duration retryAfter() {
            return retryAfter;
        }
    }
}
