package dev.keyproof.suite.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.io.InputException;
import dev.keyproof.suite.files.Shutdown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A command that is run once for each file. No shell sees it, so a path is one word whatever it holds. */
public final class ConverterCommand implements Converter {
    private static final Pattern PIECE = Pattern.compile("'([^']*)'|\"([^\"]*)\"|([^\\s'\"]+)|(\\s+)|.");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(in|out)}");
    private static final Pattern SHELL_SYNTAX = Pattern.compile("[|&;<>`$]");
    private static final int LINES_KEPT = 6;

    private final String command;
    private final List<String> words = new ArrayList<>();
    private final Timeouts timeouts;

    /** Quotes keep words together, and {@code {in}} and {@code {out}} stand for the two paths. */
    public ConverterCommand(String command, Timeouts timeouts) {
        this.command = command;
        this.timeouts = timeouts;
        StringBuilder word = new StringBuilder();
        for (MatchResult piece : PIECE.matcher(command.strip() + " ").results().toList()) {
            if (piece.group(4) != null) {
                words.add(word.toString());
                word.setLength(0);
            } else if (piece.group(3) != null
                    && SHELL_SYNTAX.matcher(piece.group(3)).find()) {
                throw error("no shell runs it, so '" + piece.group(3)
                        + "' would mean nothing; put the steps in a script that takes {in} and {out}");
            } else {
                word.append(Stream.of(piece.group(1), piece.group(2), piece.group(3))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow(() -> error("a quote is not closed")));
            }
        }
        if (!command.contains("{in}") || !command.contains("{out}")) {
            throw error("it needs {in} and {out}, as in 'gltfpack -i {in} -o {out}'");
        }
    }

    private InputException error(String problem) {
        return new InputException("converter '" + command + "'", problem);
    }

    /** The program's name, without its folder. */
    public String program() {
        return words.get(0).replaceFirst(".*[/\\\\]", "");
    }

    @Override
    public Optional<Observation> convert(Path input, Path output) {
        Path log = output.resolveSibling(output.getFileName() + ".log");
        List<String> filled = words.stream()
                .map(word -> PLACEHOLDER
                        .matcher(word)
                        .replaceAll(found ->
                                Matcher.quoteReplacement((found.group(1).equals("in") ? input : output).toString())))
                .toList();
        try {
            Process process = new ProcessBuilder(filled)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            process.getOutputStream().close();
            if (!await(process)) {
                return Optional.of(Observation.Broken.undecided(
                        "the tool did not finish within " + Timeouts.describe(timeouts.perCase())));
            }
            return process.exitValue() == 0
                    ? Optional.empty()
                    : Optional.of(
                            new Observation.Refused("it exited with code " + process.exitValue() + lastLines(log)));
        } catch (IOException e) {
            throw error("'" + words.get(0) + "' cannot be run; is it installed, and on the PATH?");
        }
    }

    private boolean await(Process process) {
        Runnable killing = () -> {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        };
        Shutdown.register(killing);
        try {
            return process.waitFor(timeouts.perCase().toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            killing.run();
            Shutdown.forget(killing);
        }
    }

    private static String lastLines(Path log) throws IOException {
        List<String> lines = new String(Files.readAllBytes(log), UTF_8)
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
        return lines.stream()
                .skip(Math.max(0, lines.size() - LINES_KEPT))
                .map(line -> "\n  | " + line)
                .collect(Collectors.joining());
    }
}
