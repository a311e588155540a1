package dev.keyproof.benchmarks;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Characters that share one model, each at a time of its own. */
final class Crowd {
    private final Animated[] characters;
    private final SplittableRandom random = new SplittableRandom(1);

    Crowd(int count, Supplier<Animated> character) {
        characters = Stream.generate(character).limit(count).toArray(Animated[]::new);
        seek();
    }

    void play() {
        for (Animated character : characters) {
            character.play(Workload.FRAME);
        }
    }

    void seek() {
        for (Animated character : characters) {
            character.seek(random.nextDouble(Workload.DURATION));
        }
    }
}
