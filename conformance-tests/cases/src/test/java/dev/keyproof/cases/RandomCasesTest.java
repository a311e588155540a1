package dev.keyproof.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keyproof.adapter.Capability;
import dev.keyproof.gltf.GltfReader;
import dev.keyproof.io.InputFiles;
import dev.keyproof.oracle.reference.ReferenceAdapter;
import dev.keyproof.suite.cases.Level;
import dev.keyproof.suite.engine.AdapterEngine;
import dev.keyproof.suite.files.Hashes;
import dev.keyproof.suite.files.ScratchFolder;
import dev.keyproof.suite.run.Question;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RandomCasesTest {
    @TempDir
    Path folder;

    private List<String> models(long seed) {
        List<String> all = new ArrayList<>();
        try (ScratchFolder scratch = new ScratchFolder(folder)) {
            RandomCases.generate(
                    new AdapterEngine(new ReferenceAdapter()).info(),
                    seed,
                    5,
                    scratch,
                    question -> all.add(Hashes.of(InputFiles.read(question.input()))
                            + question.asked().request().toJson()));
        }
        return all;
    }

    @Test
    void aSeedAlwaysGivesTheSameModelsAndRequests() {
        assertThat(models(1)).hasSize(5).isEqualTo(models(1)).doesNotContainAnyElementsOf(models(2));
    }

    @Test
    @Tag("exhaustive")
    void noModelIsRequiredThatIsCopiedOrHasManyJoints() {
        List<Question> asked = new ArrayList<>();
        RandomCases.generate(
                new AdapterEngine(new ReferenceAdapter()).info(), 1, 80, new ScratchFolder(folder), asked::add);

        assertThat(asked)
                .filteredOn(question -> question.asked().needs().contains(Capability.COPIES))
                .isNotEmpty()
                .allMatch(question -> question.asked().level() == Level.RECOMMENDED);
        assertThat(asked)
                .filteredOn(question -> new GltfReader()
                        .read(question.input()).skins().stream()
                                .anyMatch(skin -> skin.joints().size() > 64))
                .isNotEmpty()
                .allMatch(question -> question.asked().level() == Level.RECOMMENDED);
    }
}
