package dev.keyproof.junit;

import dev.keyproof.adapters.reference.ReferenceAdapter;

class ReferenceConformanceTest {
    @KeyproofTest(adapter = ReferenceAdapter.class, strict = true)
    void conforms(ConformanceCase each) {
        each.verify();
    }
}
