package dev.keyproof.cli;

import dev.keyproof.suite.cases.Selection;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that choose cases. */
final class CaseOptions {
    @Option(
            names = "--only",
            paramLabel = "GLOB",
            split = ",",
            description =
                    "Only the cases of a profile, a topic or a rule, or whose ids match: * stays within one part of an id, ** crosses parts.")
    private List<String> only = List.of();

    Selection selection() {
        return Selection.of(only);
    }
}
