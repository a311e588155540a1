package dev.keyproof.cli;

import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.suite.engine.Shell;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Writes a working adapter, with a tiny engine to replace by your own.")
final class InitCommand extends Subcommand {
    /** Each has the files that it writes, of which the first is where a user starts. */
    enum Language {
        PYTHON("adapter.py", "engine.py"),
        NODE("adapter.mjs", "engine.mjs"),
        JAVA(
                "src/test/java/example/TinyAdapter.java",
                "src/test/java/example/ConformanceTest.java",
                "src/main/java/example/TinyEngine.java",
                "src/main/java/example/package-info.java",
                "known-failures.json",
                "pom.xml");

        private final String files;

        Language(String... files) {
            this.files = String.join(" ", files);
        }

        List<String> files() {
            return List.of(files.split(" "));
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Parameters(paramLabel = "LANGUAGE", description = "python, node or java.")
    private Language language = Language.PYTHON;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the files go (default: the current folder). None is overwritten.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        List<Path> files = language.files().stream().map(folder::resolve).toList();
        for (Path file : files) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(
                        file.toString(),
                        "it is there already, so nothing was written; choose another folder with --out");
            }
        }
        for (String name : language.files()) {
            try (InputStream text = InitCommand.class.getResourceAsStream("starters/" + language + "/" + name)) {
                AtomicFiles.write(
                        folder.resolve(name), Objects.requireNonNull(text, name).readAllBytes());
            }
            out().println("Wrote " + folder.resolve(name));
        }
        out().println("Run it, then put your own engine behind " + files.get(0) + ":\n  " + command(files.get(0)));
        return Main.FINE;
    }

    private String command(Path adapter) {
        if (language == Language.JAVA) {
            return "mvn -q -Dquick -DskipTests install -f "
                    + (System.getProperty("keyproof.home") == null
                            ? "KEYPROOF_CHECKOUT"
                            : Shell.HERE.word(Main.checkout().toString()))
                    + "\n  mvn test"
                    + EngineOptions.typed("-f", folder.toString().isEmpty() ? null : folder);
        }
        String interpreter = language == Language.NODE ? "node" : Shell.HERE == Shell.CMD ? "python" : "python3";
        return EngineOptions.program() + " run"
                + EngineOptions.typed("--exec", interpreter + " " + Shell.HERE.word(adapter.toString()));
    }
}
