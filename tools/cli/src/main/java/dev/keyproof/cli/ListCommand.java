package dev.keyproof.cli;

import dev.keyproof.cases.FixedSet;
import dev.keyproof.features.Features;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonWriter;
import dev.keyproof.suite.cases.Case;
import dev.keyproof.suite.cases.Corpus;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Lists the cases.")
final class ListCommand extends Subcommand {
    @Mixin
    private final CaseOptions cases = new CaseOptions();

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(
            names = "--features",
            description = "Lists the features, by which findings and known failures describe a bug.")
    private boolean features;

    @Override
    public Integer call() {
        if (features) {
            Features.all().forEach(feature -> out().printf("%-32s %s%n", feature.id(), feature.name()));
            return Main.FINE;
        }
        List<Case> selected = cases.selection().from(FixedSet.suite());
        if (json) {
            out().print(JsonWriter.pretty(
                    Json.object()
                            .put("version", Corpus.FORMAT_VERSION)
                            .set(
                                    "cases",
                                    Json.array(selected, each -> each.toJson().without("request"))),
                    2));
        } else {
            int width =
                    selected.stream().mapToInt(each -> each.id().length()).max().orElse(1);
            selected.forEach(
                    each -> out().printf("%-" + width + "s  %-11s  %s%n", each.id(), each.level(), each.description()));
        }
        return Main.FINE;
    }
}
