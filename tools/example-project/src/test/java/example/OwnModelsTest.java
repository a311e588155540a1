package example;

import dev.keyproof.junit.ConformanceCase;
import dev.keyproof.junit.KeyproofTest;

class OwnModelsTest {
    /** The studio's own models. After changing one, run {@code mvn test -Dkeyproof.snapshot} and commit the goldens. */
    @KeyproofTest(adapter = TinyAdapter.class, corpus = "src/test/keyproof", models = "src/test/models")
    void playsOurModels(ConformanceCase each) {
        each.verify();
    }
}
