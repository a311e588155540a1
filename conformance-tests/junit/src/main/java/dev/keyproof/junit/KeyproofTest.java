package dev.keyproof.junit;

import dev.keyproof.adapter.Adapter;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Makes a method one test for each case of the suite, named by the case's id.
 *
 * <pre>{@code
 * class ConformanceTest {
 *     @KeyproofTest(adapter = MyAdapter.class)
 *     void conforms(ConformanceCase each) {
 *         each.verify();
 *     }
 * }
 * }</pre>
 *
 * <p>A system property or JUnit configuration parameter overrides the member of the same name, such as
 * {@code -Dkeyproof.only='gltf/cubic/*'}. Further ones are {@code keyproof.allow}, {@code keyproof.shard}, {@code keyproof.fetch},
 * {@code keyproof.requireAll}, {@code keyproof.writeKnownFailures}, {@code keyproof.timeout},
 * {@code keyproof.handshakeTimeout}, {@code keyproof.experiments}, {@code keyproof.snapshot} and {@code keyproof.out}.
 */
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@ExtendWith({CaseProvider.class, VerificationGuard.class})
public @interface KeyproofTest {
    /** The adapter's class. With neither this nor {@link #exec}, the one that ServiceLoader finds is used. */
    Class<? extends Adapter> adapter() default Adapter.class;

    /** A shell command that speaks the process protocol, in place of an adapter. */
    String exec() default "";

    /** A command that reads {@code {in}} and writes {@code {out}}, both glTF, in place of an adapter. */
    String converter() default "";

    /** The folder of a snapshot, or of what {@code explore} found, from the working directory; by default, the suite's own cases. */
    String corpus() default "";

    /** Models, curve files, or folders of them, of which {@code -Dkeyproof.snapshot} makes the {@link #corpus}. One that it lacks fails a test. */
    String[] models() default {};

    /** Profiles, topics, rules, or globs over case ids, of which a case must match one; by default, every case. */
    String[] only() default {};

    /** The path of a known-failures file, from the working directory. */
    String knownFailures() default "";

    /** The path of an earlier run's results.json, or of its folder. Then only a case that has become worse fails its test. */
    String baseline() default "";

    /** Whether a missed recommended case fails its test; otherwise it is reported as skipped. */
    boolean strict() default false;
}
