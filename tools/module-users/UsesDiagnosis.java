import dev.keyproof.diagnosis.Exploration;
import java.nio.file.Path;

/** Explores an engine that is bound to disagree. */
class UsesDiagnosis {
    public static void main(String[] arguments) {
        String verdict = "agrees";
        try {
            Exploration.assertAgreesWithReference(UsesAdapterApi::new, 1, 2, Path.of("explored"));
        } catch (AssertionError found) {
            verdict = found.getMessage();
        }
        assert verdict.startsWith("The engine disagrees") : verdict;
    }
}
