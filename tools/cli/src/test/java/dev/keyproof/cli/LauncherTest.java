package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** tools/keyproof, in a checkout of one source file. Its "Maven" copies that file to the jar, and its "Java" prints the jar. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    private static final String SOURCE = "tools/cli/src/main/Main.java";
    private static final String TARGET = "tools/cli/target";

    @TempDir
    Path folder;

    @BeforeEach
    void buildACheckoutAndCopyIt() throws Exception {
        write("original/tools/keyproof", Files.readString(Cli.HOME.resolve("tools/keyproof")));
        write("original/pom.xml", "");
        write("original/" + SOURCE, "first");
        write("bin/mvn", "#!/bin/sh\ncp " + SOURCE + " " + TARGET + "/keyproof.jar");
        write("bin/java", "#!/bin/sh\nwhile [ \"$1\" != -jar ]; do shift; done\ncat \"$2\"");
        // The path holds nothing else, so that the machine's own Maven is never found.
        shell("chmod +x bin/*; for tool in awk cat cksum cp dirname mkdir rm sed sh sort find;"
                + " do ln -s \"$(command -v $tool)\" bin; done");

        assertThat(launch("original", List.of()).exits(0).err()).contains("building");
        shell("cp -R original copy && find copy -type f -exec touch {} + && touch -d tomorrow copy/" + SOURCE);
    }

    @AfterEach
    void allowDeleting() throws Exception {
        shell("chmod -R u+w .");
    }

    @Test
    void aReadOnlyCopyRunsItsJarWithoutAWord() throws Exception {
        assertThat(launchReadOnly()).isEqualTo(new Cli(0, "first", ""));
    }

    @Test
    void aWritableCopyIsNotBuiltAgain() throws Exception {
        assertThat(launch()).isEqualTo(new Cli(0, "first", ""));
    }

    @Test
    void anEditIsBuiltEvenIfItLooksOld() throws Exception {
        shell("printf second >copy/" + SOURCE + " && touch -d 2001-01-01 copy/" + SOURCE);

        assertThat(launch().out()).isEqualTo("second");
        assertThat(launch()).isEqualTo(new Cli(0, "second", ""));
    }

    @Test
    void aJarOfOtherSourcesIsBuiltAgain() throws Exception {
        write("copy/" + TARGET + "/keyproof.jar", "another branch");

        assertThat(launch().out()).isEqualTo("first");
    }

    @Test
    void aStaleJarThatCannotBeReplacedRunsWithAWarning() throws Exception {
        write("copy/" + SOURCE, "second");

        assertRunsWithWarning(launchReadOnly(), "target is not writable");
    }

    @Test
    void soDoesAJarWithoutAStamp() throws Exception {
        shell("rm copy/" + TARGET + "/launcher.*");

        assertRunsWithWarning(launchReadOnly(), "target is not writable");
    }

    @Test
    void soDoesAStaleJarWithoutMaven() throws Exception {
        shell("rm bin/mvn copy/" + SOURCE);

        assertRunsWithWarning(launch(), "'mvn' was not found");
    }

    @Test
    void withNoJarAndNoWayToBuildOneItSaysWhy() throws Exception {
        shell("rm -r copy/" + TARGET);

        assertThat(launchReadOnly().exits(2).err()).contains("there is no", "keyproof.jar", "cli is not writable");
    }

    @Test
    void aFailedBuildDoesNotFallBackOnTheOldJar() throws Exception {
        write("copy/" + SOURCE, "second");
        write("bin/mvn", "#!/bin/sh\necho 'cannot find symbol'; exit 1");
        Cli failed = launch().exits(2);

        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("cannot find symbol", "the build failed");
    }

    private static void assertRunsWithWarning(Cli launched, String reason) {
        assertThat(launched.exits(0).out()).isEqualTo("first");
        assertThat(launched.err()).hasLineCount(1).contains("may be out of date", reason);
    }

    private Cli launch() throws Exception {
        return launch("copy", List.of());
    }

    /** Permissions do not bind root, so root runs it as nobody. */
    private Cli launchReadOnly() throws Exception {
        shell("chmod -R a+rX . && chmod -R a-w copy");
        boolean root = shell("id -u").strip().equals("0");
        return launch(
                "copy", root ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups") : List.of());
    }

    private Cli launch(String checkout, List<String> prefix) throws Exception {
        List<String> command = new ArrayList<>(prefix);
        command.addAll(List.of("env", "-i", "PATH=" + folder.resolve("bin"), "sh", checkout + "/tools/keyproof"));
        return run(command);
    }

    private String shell(String script) throws Exception {
        return run(List.of("sh", "-ec", script)).exits(0).out();
    }

    private Cli run(List<String> command) throws Exception {
        Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Cli(process.waitFor(), out, err);
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }
}
