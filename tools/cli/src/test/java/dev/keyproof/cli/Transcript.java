package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines of a run through the process protocol. As a program, it is an adapter that gives the same replies again. */
record Transcript(List<Exchange> exchanges) {
    record Exchange(ObjectNode request, ObjectNode reply) {
        /** The input's path from the corpus's fixtures folder; empty for the handshake. */
        String input() {
            return request.path("input").asText().replaceFirst("^/fixtures/", "");
        }

        boolean answers(JsonNode asked) {
            return asked.path("input").asText().replace('\\', '/').endsWith(input())
                    && JsonLosses.between(request.deepCopy().without(List.of("seq", "input")), asked)
                            .isEmpty();
        }
    }

    static Transcript read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<Exchange> exchanges = new ArrayList<>();
        for (int line = 0; line < lines.size(); line += 2) {
            exchanges.add(new Exchange(parse(lines.get(line)), parse(lines.get(line + 1))));
        }
        return new Transcript(exchanges);
    }

    static ObjectNode parse(String line) throws IOException {
        return (ObjectNode) Release.JSON.readTree(line);
    }

    void write(Path file) throws IOException {
        Files.write(
                file,
                exchanges.stream()
                        .map(each -> each.request() + "\n" + each.reply())
                        .toList());
    }

    /** The shell command that replays a file. */
    static String replay(Path file) {
        return java(Transcript.class, file).stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** The words that run a class of this test in a process of its own. */
    static List<String> java(Class<?> main, Object... arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return Stream.concat(
                        Stream.of(java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")),
                        Stream.concat(Stream.of(main.getName()), Stream.of(arguments)))
                .map(String::valueOf)
                .toList();
    }

    /** A request that lacks anything of the recorded one has no answer, so its case is not run. */
    private ObjectNode replyTo(JsonNode asked) {
        ObjectNode reply = exchanges.stream()
                .filter(each -> each.answers(asked))
                .map(Exchange::reply)
                .findFirst()
                .orElseGet(() -> Release.JSON.createObjectNode().put("unavailable", "the release never sent " + asked));
        return asked.has("seq") ? reply.set("seq", asked.get("seq")) : reply;
    }

    public static void main(String[] arguments) throws IOException {
        Transcript transcript = read(Path.of(arguments[0]));
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        PrintStream out = new PrintStream(System.out, true, UTF_8);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            out.println(transcript.replyTo(parse(line)));
        }
    }
}
