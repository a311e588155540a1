package dev.keyproof.suite.engine;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** How a system's shell takes a command and a word. */
public enum Shell {
    POSIX {
        @Override
        public List<String> running(String command) {
            return List.of("sh", "-c", command);
        }

        @Override
        public String word(String text) {
            return text.matches("[\\w@%+=:,./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
        }
    },

    /** Windows's cmd.exe. */
    CMD {
        /** With /s it takes off the outer quotes and no others; without, it breaks a quoted program with quoted arguments. */
        @Override
        public List<String> running(String command) {
            return List.of("cmd", "/d", "/s", "/c", '"' + command + '"');
        }

        /**
         * A quote is doubled, which keeps cmd and the program agreed on what is quoted. cmd expands % even within quotes,
         * so it is escaped outside them. Backslashes count only before a quote, where they are doubled.
         */
        @Override
        public String word(String text) {
            if (text.matches("[\\w@+=:,./\\\\-]+")) {
                return text;
            }
            return Arrays.stream(text.split("%", -1))
                    .map(part ->
                            '"' + part.replaceAll("(\\\\+)(?=\"|\\z)", "$1$1").replace("\"", "\"\"") + '"')
                    .collect(Collectors.joining("^%"));
        }
    };

    /** This machine's. */
    public static final Shell HERE = File.separatorChar == '\\' ? CMD : POSIX;

    /** The program and arguments that run a command line. */
    public abstract List<String> running(String command);

    /** The text as one word, which the shell takes literally. */
    public abstract String word(String text);
}
