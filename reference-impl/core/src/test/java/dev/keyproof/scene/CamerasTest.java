package dev.keyproof.scene;

import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.Expect;
import dev.keyproof.gltf.GltfReader;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The view of a camera whose node is sheared, mirrored or collapsed. */
class CamerasTest {
    /** The camera is at (0, 0, 3) and turned 45° about y, and its parent stretches x by 4. So its +z is along (4, 0, 1). */
    @Test
    void underShearItLooksDownItsNodesMinusZ() {
        Scene scene = new Scene(new GltfReader().read(Expect.model("camera-below-uneven-scale")));
        Matrix4d view = Cameras.view(scene.node(1).world());

        near(seen(view, -4, 0, 2), 0, 0, -Math.sqrt(17));
        near(seen(view, 1, 0, -1), Math.sqrt(17), 0, 0);
        near(seen(view, 0, 1, 3), 0, 1, 0);
    }

    /** A quarter turn about y takes −z to −x, and +x to −z. */
    @ParameterizedTest
    @CsvSource({"2, 3, 4", "-1, 1, 1", "0, 1, 1", "1, 0, 1", "1, 1, 0", "1e-9, 1e9, 1"})
    void anAxisThatIsMirroredOrCollapsedFollowsFromTheOthers(double x, double y, double z) {
        Matrix4d view = Cameras.view(
                new Matrix4d().translation(1, 0, 0).rotateY(Math.PI / 2).scale(x, y, z));

        near(seen(view, -2, 2, -1), 1, 2, -3);
    }

    /** Such small whole numbers make many matrices singular. */
    @Property
    void everyViewOnlyTurnsAndMoves(@ForAll @Size(9) List<@IntRange(min = -1, max = 2) Integer> axes) {
        Matrix3d linear = new Matrix3d();
        for (int i = 0; i < axes.size(); i++) {
            linear.set(i / 3, i % 3, axes.get(i));
        }
        Matrix4d view = Cameras.view(new Matrix4d(linear).setTranslation(1, 2, 3));
        Matrix3d turn = new Matrix3d(view);

        near(turn.transpose(new Matrix3d()).mul(turn).get(new double[9]), 1, 0, 0, 0, 1, 0, 0, 0, 1);
        assertThat(turn.determinant()).isCloseTo(1, within(1e-9));
        near(seen(view, 1, 2, 3), 0, 0, 0);
    }

    private static double[] seen(Matrix4d view, double x, double y, double z) {
        Vector3d point = view.transformPosition(new Vector3d(x, y, z));
        return new double[] {point.x, point.y, point.z};
    }
}
