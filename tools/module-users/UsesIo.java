import dev.keyproof.io.InputException;

/** The one public class of keyproof-io. */
class UsesIo {
    public static void main(String[] arguments) {
        System.out.println(new InputException("model.gltf", "$.nodes", "missing").getMessage());
    }
}
