package dev.keyproof.junit;

import dev.keyproof.oracle.reference.ReferenceAdapter;

class ReferenceConformanceTest {
    @KeyproofTest(adapter = ReferenceAdapter.class, strict = true)
    void conforms(ConformanceCase each) {
        each.verify();
    }
}
