package dev.keyproof.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Input that cannot be used. The message names the file, the place in it and the cause, in plain words. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A problem with a file as a whole, or with another named input such as an option. */
    public InputException(String file, String problem) {
        super(file + ": " + problem);
    }

    /** A problem at one place, such as a JSON path or a line. */
    public InputException(String file, String place, String problem) {
        this(file, place + ": " + problem);
    }

    /** Describes a failed read or write; {@code action} is a verb such as "read". */
    public static InputException cannot(String action, Path file, IOException cause) {
        InputException failure = new InputException(file.toString(), "cannot " + action + " it: " + describe(cause));
        failure.initCause(cause);
        return failure;
    }

    private static String describe(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is a file, where a folder is needed";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "the file system refused" : reason;
    }
}
