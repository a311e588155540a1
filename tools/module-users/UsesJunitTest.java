import dev.keyproof.junit.ConformanceCase;
import dev.keyproof.junit.KeyproofTest;

/** Runs one case of the suite. */
class UsesJunitTest {
    @KeyproofTest(adapter = UsesAdapterApi.class, only = "gltf/step/scale")
    void conforms(ConformanceCase each) {
        each.verify();
    }
}
