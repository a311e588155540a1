package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.keyproof.io.Json;
import dev.keyproof.suite.cases.Corpus;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Checks JSON against the published schemas. */
final class Schemas {
    private static final Map<String, Schema> BY_NAME = new ConcurrentHashMap<>();

    private Schemas() {}

    static List<?> violations(String name, String json) {
        return BY_NAME.computeIfAbsent(
                        name,
                        unused -> SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                                .getSchema(new String(
                                        Corpus.bundled().bytes("fixtures/schemas/" + name + ".schema.json"), UTF_8)))
                .validate(json, InputFormat.JSON);
    }

    static void assertValid(String name, Path file) {
        assertThat(violations(name, Json.read(file).node().toString()))
                .as("%s", file)
                .isEmpty();
    }
}
