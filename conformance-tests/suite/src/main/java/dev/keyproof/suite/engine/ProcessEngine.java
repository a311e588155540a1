package dev.keyproof.suite.engine;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.request.Request;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An engine in another process. One that breaks the protocol costs its case and is started again. */
public final class ProcessEngine implements Engine {

    private final String command;
    private final Timeouts timeouts;
    private final Map<String, String> warningByKind = new ConcurrentHashMap<>();
    private final EngineInfo info;
    private @Nullable ChildProcess child;
    private final Restarts restarts = new Restarts();
    private int seq;

    /** Runs {@code command} in a shell, or throws an {@link InputException} with the last that it wrote. */
    public ProcessEngine(String command, Timeouts timeouts) {
        this.command = command;
        this.timeouts = timeouts;
        this.info = start();
    }

    private EngineInfo start() {
        try {
            ChildProcess started = new ChildProcess(
                    command,
                    line -> warningByKind.putIfAbsent(
                            "stray",
                            "the process wrote to standard output something that is no message, which was ignored; log to standard error instead. The first such line: "
                                    + line.substring(0, Math.min(line.length(), 120))));
            child = started;
            JsonPlace hello =
                    Json.parse(started.exchange(JsonWriter.line(Protocol.hello()), timeouts.start()), "its answer");
            if (hello.get("protocol").count() != Protocol.VERSION) {
                throw hello.get("protocol").expected("protocol version " + Protocol.VERSION);
            }
            hello.get("capabilities").required();
            return EngineInfo.fromJson(
                    hello,
                    unknown -> warningByKind.putIfAbsent(
                            unknown, "the process declares the unknown " + unknown + ", which was ignored"));
        } catch (IOException | ChildProcess.Failure | InputException e) {
            throw new InputException("command '" + command + "'", "the handshake failed: " + e.getMessage() + stop());
        }
    }

    @Override
    public EngineInfo info() {
        return info;
    }

    @Override
    public Observation observe(Path input, Request request) {
        return observe(input, request, false, timeouts);
    }

    @Override
    public Engine waitingAtMost(Duration patience) {
        return Engine.of(info, (input, request) -> observe(input, request, false, timeouts.atMost(patience)));
    }

    @Override
    public Optional<Engine> keepingModels() {
        return Optional.of(Engine.of(info, (input, request) -> observe(input, request, true, timeouts)));
    }

    private synchronized Observation observe(Path input, Request request, boolean keep, Timeouts limits) {
        return restarts.givenUp().or(this::restartIfNeeded).orElseGet(() -> {
            try {
                return ask(Objects.requireNonNull(child), input, request, keep, limits);
            } catch (ChildProcess.Failure e) {
                return new Observation.Broken(e.getMessage() + stop(), e.isUndecided());
            } catch (InputException e) {
                return new Observation.Broken(e.getMessage() + stop());
            }
        });
    }

    /** Returns the answer to this case if the process cannot be had. */
    private Optional<Observation> restartIfNeeded() {
        try {
            if (child == null) {
                start();
            }
            restarts.succeeded();
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(restarts.failed(String.valueOf(e.getMessage())));
        }
    }

    private Observation ask(ChildProcess process, Path input, Request request, boolean keep, Timeouts limits)
            throws ChildProcess.Failure {
        process.takeLastLines();
        seq++;
        ObjectNode message = Protocol.request(seq, input, request);
        JsonPlace reply = Json.parse(
                process.exchange(JsonWriter.line(keep ? message.put("keep", true) : message), limits.perCase()),
                "malformed reply");
        if (reply.get("seq").count() != seq) {
            throw new ChildProcess.Failure("the reply has the wrong sequence number: "
                    + reply.get("seq").count() + " for " + seq);
        }
        Observation observation = Protocol.observation(reply, request);
        return observation instanceof Observation.Broken error
                ? new Observation.Broken(error.reason() + process.takeLastLines())
                : observation;
    }

    /** This engine's own process ends first, since two may not be able to run at once. */
    @Override
    public Engine fresh(Duration patience) {
        close();
        return new ProcessEngine(command, timeouts.atMost(patience));
    }

    /** Ends the process, and returns the last that it wrote. */
    private String stop() {
        ChildProcess stopped = child;
        child = null;
        if (stopped == null) {
            return "";
        }
        stopped.close();
        return stopped.takeLastLines();
    }

    @Override
    public List<String> warnings() {
        return warningByKind.values().stream().sorted().toList();
    }

    @Override
    public synchronized void close() {
        if (child != null) {
            child.finish();
            child = null;
        }
    }
}
