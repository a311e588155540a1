package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.suite.engine.Shell;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"plain", "a b", "it's", "$(x) `y` \"z\" *", "back\\slash", ""})
    void shTakesAWordLiterally(String text) throws IOException {
        Process echo = new ProcessBuilder(Shell.POSIX.running("printf '[%s]' " + Shell.POSIX.word(text))).start();

        assertThat(echo.getInputStream()).hasContent("[" + text + "]");
    }

    /** The right side follows Microsoft's rules for cmd and for C programs' arguments. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            C:\\tools\\a.jar        # C:\\tools\\a.jar
            C:\\Program Files\\java # "C:\\Program Files\\java"
            a&b|c>d^e             # "a&b|c>d^e"
            my folder\\            # "my folder\\\\"
            node "my adapter.js"  # "node ""my adapter.js""\"
            a\\"b                  # "a\\\\""b"
            5%PATH%x              # "5"^%"PATH"^%"x"
            """)
    void cmdTakesAWordLiterally(String text, String word) {
        assertThat(Shell.CMD.word(text)).isEqualTo(word);
    }

    @Test
    void cmdKeepsTheQuotesOfAProgramAndItsArguments() {
        assertThat(Shell.CMD.running("\"a b\" \"c d\""))
                .containsExactly("cmd", "/d", "/s", "/c", "\"\"a b\" \"c d\"\"");
    }
}
