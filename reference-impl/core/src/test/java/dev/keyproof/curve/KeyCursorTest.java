package dev.keyproof.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keyproof.scene.NodeProperty;
import dev.keyproof.scene.Track;
import dev.keyproof.scene.TrackSampler;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyCursorTest {
    private final KeyCursor cursor = new KeyCursor(KeyTimes.of(1, 2, 4));

    @ParameterizedTest
    @CsvSource({
        "0.5, 0, false, 0",
        "1, 0, true, 0",
        "1.25, 0, true, 0.25",
        "3.5, 1, true, 0.75",
        "4, 2, false, 0",
        "9, 2, false, 0"
    })
    void findsItsPlaceWhereverItWasBefore(double time, int key, boolean between, double progress) {
        for (double before : new double[] {time, 0, 3, 5}) {
            cursor.moveTo(before);
            cursor.moveTo(time);
            assertThat(List.of(cursor.key(), cursor.isBetweenKeys(), cursor.progress()))
                    .isEqualTo(List.of(key, between, progress));
        }
    }

    @Test
    void aSamplerRefusesACursorOverOtherTimes() {
        Track track = new Track(0, NodeProperty.WEIGHTS, new Keyframes.Step(KeyTimes.of(1), VecArray.of(1, 0)));
        assertThatThrownBy(() -> new TrackSampler(track, cursor)).hasMessageContaining("other key times");
    }
}
