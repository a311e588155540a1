package dev.keyproof.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static JsonPlace parse(String text) {
        return Json.parse(text, "a.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyUnicodeEncodingReadsAlikeWithOrWithoutAMark(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] bytes = (mark + "{\"name\":\r\n\"\u00e9paule\"}\r\n").getBytes(Charset.forName(encoding));
            assertThat(Json.parse(bytes, "a.json").get("name").text()).isEqualTo("\u00e9paule");
        }
    }

    @Test
    void aLegacyCodePageIsNamedAndNotGuessed() {
        assertThatThrownBy(() -> Json.parse("{\n\"a\": \"\u00e9\"}".getBytes(StandardCharsets.ISO_8859_1), "a.json"))
                .hasMessage("a.json: line 2: the text is not valid UTF-8; save the file as UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{\"a\": [1,|truncated",
                "{} {}|more text after",
                "{\"a\": 1, \"a\": 2}|Duplicate",
                "{\"a\": 1,}|not valid JSON",
                "/* c */ {}|not valid JSON",
                "` `|empty"
            })
    void malformedJsonIsExplainedWithoutNamingALibrary(String text, String cause) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.json: ")
                .hasMessageContaining(cause)
                .hasMessageNotContainingAny("Feature", "jackson", "Source");
    }

    @Test
    void endlessNestingIsRefused() {
        assertThatThrownBy(() -> parse("[".repeat(100_000))).hasMessageContaining("nested more than 200 levels");
    }

    @Test
    void errorsGiveTheJsonPath() {
        JsonPlace keys = parse("{\"keys\": [{\"time\": NaN}, {\"time\": 1e999}, {\"time\": \"1\"}, {}]}")
                .get("keys");
        assertThatThrownBy(keys.at(0).get("time")::number)
                .hasMessage("a.json: $.keys[0].time: expected a finite number, found NaN");
        assertThatThrownBy(keys.at(1).get("time")::number).hasMessageEndingWith("found Infinity");
        assertThatThrownBy(keys.at(2).get("time")::number).hasMessageEndingWith("found \"1\"");
        assertThatThrownBy(keys.at(3).get("time")::number).hasMessageEndingWith("missing; expected a finite number");
    }

    @Test
    void aMisspeltMemberIsRefusedAndAForeignOneIsNot() {
        assertThatThrownBy(() -> parse("{\"Loop\": true}").refuseMisspellingsOf("loop"))
                .hasMessageContaining("did you mean \"loop\"");
        assertThatThrownBy(() -> parse("{\"key\": []}").refuseMisspellingsOf("keys"))
                .hasMessageContaining("did you mean \"keys\"");
        assertThat(parse("{\"comment\": 1}").refuseMisspellingsOf("loop").isPresent())
                .isTrue();
    }

    @Test
    void aNewerFormatVersionIsRefusedAndNoneMeansOne() {
        assertThat(parse("{}").requireVersion(1).isPresent()).isTrue();
        assertThatThrownBy(() -> parse("{\"version\": 2}").requireVersion(1))
                .hasMessageContaining("format version 2 is unknown");
    }

    @Test
    void numbersAreWrittenInTheirShortestForm() {
        assertThat(JsonWriter.line(Json.numbers(1, -0.0, 0.1, 2e-7, Double.parseDouble("2e23"), Double.NaN)))
                .isEqualTo("[1, 0, 0.1, 2e-7, 2e23, \"NaN\"]");
    }

    @net.jqwik.api.Property(seed = "1")
    void writtenTextParsesBack(@ForAll String text, @ForAll double number) {
        JsonPlace read = parse(JsonWriter.pretty(Json.object().put("text", text).put("number", number)));
        assertThat(read.get("text").text()).isEqualTo(text);
        assertThat(read.get("number").number()).isEqualTo(number + 0.0);
    }
}
