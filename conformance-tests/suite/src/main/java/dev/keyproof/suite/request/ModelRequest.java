package dev.keyproof.suite.request;

import dev.keyproof.adapter.View;
import java.util.List;
import java.util.Optional;

/** A request about a glTF model. */
public sealed interface ModelRequest extends Request permits PoseRequest, PlaybackRequest {
    /** How to draw {@link Target#IMAGE}, if that is observed. */
    Optional<View> view();

    /** The indices of the animations that are named, each once. */
    List<Integer> clips();

    @Override
    ModelRequest observing(List<? extends Target> others);

    ModelRequest seenFrom(View newView);

    /** The same request with no view. */
    ModelRequest unseen();
}
