package dev.keyproof.suite.engine;

import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A converter that takes longer to start than to convert, in one process for all files. It is sent {@code in} and {@code out}, and answers with any {@code refused}. */
public final class ResidentConverter implements Converter {
    private final String command;
    private final Timeouts timeouts;
    private @Nullable ChildProcess child;

    public ResidentConverter(String command, Timeouts timeouts) {
        this.command = command;
        this.timeouts = timeouts;
    }

    @Override
    public Optional<Observation> convert(Path input, Path output) {
        try {
            child = child == null ? new ChildProcess(command, stray -> {}) : child;
            String reply = child.exchange(
                    JsonWriter.line(Json.object().put("in", input.toString()).put("out", output.toString())),
                    timeouts.perCase());
            return Json.parse(reply, "its answer")
                    .get("refused")
                    .optional(reason -> new Observation.Refused(reason.text()));
        } catch (IOException | ChildProcess.Failure e) {
            String last = child == null ? "" : child.takeLastLines();
            close();
            return Optional.of(new Observation.Broken(
                    e.getMessage() + last, e instanceof ChildProcess.Failure failure && failure.isUndecided()));
        }
    }

    @Override
    public void close() {
        if (child != null) {
            child.finish();
            child = null;
        }
    }
}
