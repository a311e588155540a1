package dev.keyproof.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.adapter.Allowance;
import dev.keyproof.adapter.Allowances;
import dev.keyproof.io.AtomicFiles;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import dev.keyproof.suite.engine.AllowanceFormats;
import dev.keyproof.suite.results.Results;
import dev.keyproof.suite.run.Policy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowanceFormatsTest {
    @Test
    void flagsAndJsonGiveTheSameAllowances() {
        Allowances expected = Allowances.NONE
                .with(Allowance.SAMPLE_RATE, 29.97)
                .with(Allowance.ROTATION_BITS, 16)
                .with(Allowance.ANY_VERTEX_ORDER);
        assertThat(AllowanceFormats.parse(" anyVertexOrder, rotationBits = 16,sampleRate=29.97", "--allow"))
                .isEqualTo(expected)
                .hasToString("rotationBits=16,sampleRate=29.97,anyVertexOrder");
        List<String> unknown = new ArrayList<>();
        JsonPlace json = Json.parse(
                "{\"rotationBits\":16.0,\"sampleRate\":29.97,\"anyVertexOrder\":true,\"wrapsAtEnd\":false,\"later\":1}",
                "hello");
        assertThat(AllowanceFormats.fromJson(json, unknown::add)).isEqualTo(expected);
        assertThat(unknown).containsExactly("later");
    }

    @ParameterizedTest
    @CsvSource({
        "rotationBits=11, 12 to 23",
        "rotationBits=24, 12 to 23",
        "keyBits=10, 11 to 23",
        "vertexBits=12.5, whole",
        "normalBits=16, 8 to 15",
        "skinWeightBits=7, 8 to 16",
        "sampleRate=14, 15 or more",
        "sampleRate=NaN, needs a number",
        "keyBits, needs a number",
        "wrapsAtEnd=1, takes no number",
        "rotationbits=16, rotationBits"
    })
    void aValueOutsideItsRangeIsRefused(String text, String cause) {
        assertThatThrownBy(() -> AllowanceFormats.parse(text, "--allow"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("--allow", cause);
    }

    @Test
    void everyFormOfTheResultsNamesThem(@TempDir Path folder) {
        Results results = Runs.run(
                Runs.flat("Flat", () -> 0.0).allowing(Allowances.NONE.with(Allowance.KEY_BITS, 11)),
                Policy.DEFAULT,
                Runs.ZERO);
        AtomicFiles.write(folder.resolve("results.json"), results.toText());
        assertThat(Results.read(folder.resolve("results.json")).verdict()).endsWith("allowances: keyBits=11");
        assertThat(Runs.zero(Policy.DEFAULT, Runs.ZERO).verdict()).endsWith("allowances: none");
    }
}
