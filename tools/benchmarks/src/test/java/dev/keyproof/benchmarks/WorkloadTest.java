package dev.keyproof.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.jme3.math.Matrix4f;
import dev.keyproof.scene.Model;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkloadTest {
    /** jME's nlerp accounts for the difference; a character that skipped a clip would be off by more than 0.1. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bothEnginesDoTheSameWork(boolean ownTimes) {
        Model model = Workload.character(64, ownTimes);
        ReferenceCharacter reference = new ReferenceCharacter(model);
        JmeCharacter jme = (JmeCharacter) JmeCharacter.copiesOf(model).get();
        assertAlike(reference.play(0.25), jme.play(0.25));
        assertAlike(reference.seek(0.7), jme.seek(0.7));
    }

    private static void assertAlike(float[] reference, Matrix4f[] jme) {
        assertThat(jme).hasSize(64);
        for (int bone = 0; bone < jme.length; bone++) {
            float[] matrix = new float[16];
            jme[bone].get(matrix, false);
            assertThat(matrix).containsExactly(Arrays.copyOfRange(reference, 16 * bone, 16 * bone + 16), within(2e-3f));
        }
    }
}
