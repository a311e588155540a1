package example;

import dev.keyproof.junit.ConformanceCase;
import dev.keyproof.junit.KeyproofTest;

class ConformanceTest {
    @KeyproofTest(
            adapter = TinyAdapter.class,
            only = {"gltf/linear/*", "gltf/step/*", "gltf/cubic/*"},
            knownFailures = "known-failures.json")
    void conforms(ConformanceCase each) {
        each.verify();
    }
}
