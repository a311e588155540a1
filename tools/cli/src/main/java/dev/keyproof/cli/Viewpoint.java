package dev.keyproof.cli;

import dev.keyproof.curve.Vec;
import dev.keyproof.gpu.Camera;
import java.util.Locale;

/** Where {@code render} looks from. A glTF model faces +z, so its own left is toward +x. */
enum Viewpoint {
    THREE_QUARTER(Camera.THREE_QUARTER_VIEW),
    FRONT(Vec.of(0, 0, 1)),
    BACK(Vec.of(0, 0, -1)),
    LEFT(Vec.of(1, 0, 0)),
    RIGHT(Vec.of(-1, 0, 0)),
    // A camera cannot look straight along its own up.
    TOP(Vec.of(0, 1, 0.001)),
    BOTTOM(Vec.of(0, -1, 0.001));

    @SuppressWarnings("ImmutableEnumChecker")
    final Vec toward;

    Viewpoint(Vec toward) {
        this.toward = toward;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
