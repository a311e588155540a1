package dev.keyproof.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildToolTest {
    @ParameterizedTest
    @CsvSource({
        "/p/target/test-classes, target/keyproof",
        "/p/out/test-classes, out/keyproof",
        "/p/build/classes/java/test, build/keyproof",
        "/elsewhere/target/test-classes, /elsewhere/target/keyproof",
        "/p/classes, keyproof-results",
        "/p/tests.jar, keyproof-results"
    })
    void reportsGoIntoTheBuildFolderIfThereIsOne(Path classes, Path reports) {
        assertThat(BuildTool.reportsBeside(classes, Path.of("/p"))).isEqualTo(reports);
    }
}
