package dev.keyproof.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EglErrorsTest {
    /** The codes are those of the EGL specification. */
    @ParameterizedTest
    @CsvSource({
        "0x3000, found nothing",
        "0x3001, 'failed with EGL_NOT_INITIALIZED, 0x3001'",
        "0x3009, 'failed with EGL_BAD_MATCH, 0x3009'",
        "0x300e, 'failed with EGL_CONTEXT_LOST, 0x300e'",
        "0x322b, failed with 0x322b"
    })
    void aCodeIsGivenWithItsName(int code, String words) {
        assertThat(EglErrors.describe("eglInitialize", code)).isEqualTo("eglInitialize " + words);
    }
}
