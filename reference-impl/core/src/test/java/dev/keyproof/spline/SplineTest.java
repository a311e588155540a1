package dev.keyproof.spline;

import static dev.keyproof.Expect.json;
import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.Expect;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.curve.Vec;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SplineTest {
    private static Spline even(SplineMode mode, boolean loop, double... values) {
        return Spline.of(
                mode,
                loop,
                IntStream.range(0, values.length)
                        .mapToObj(key -> SplineKey.at((double) key / values.length, values[key]))
                        .toArray(SplineKey[]::new));
    }

    private static double[] at(Spline spline, double... times) {
        SplineSampler sampler = new SplineSampler(spline);
        return Arrays.stream(times).map(time -> sampler.sample(time)[0]).toArray();
    }

    private static Spline read(String members) {
        return SplineJson.read(json("{'type':'spline'," + members + "}"));
    }

    static Stream<?> samples() {
        return Expect.independent("spline");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void matchesPhoenixsEvaluator(JsonPlace independent) {
        SplineSampler sampler = new SplineSampler(SplineJson.read(independent.get("document")));
        Expect.matchesAll(
                independent,
                (target, time) -> Json.numbers(sampler.sample(time)).toString());
    }

    @Test
    void theWorkedExample() {
        near(at(even(SplineMode.CATMULL_ROM, true, 0, 1, 0.5, 0.8, 0.2), 0.45), 0.53984375);
        Spline phoenix = even(SplineMode.PHOENIX_CUBIC, true, 0, 1, 0.5, 0.8, 0.2);
        near(at(phoenix, 0.45), 0.5328125);
        Spline packed =
                new Spline(phoenix.mode(), true, false, true, phoenix.keys(), phoenix.constant(), Optional.empty());
        assertThat(Packing.apply(packed).keys())
                .extracting(key -> key.time() * 256)
                .containsExactly(0.0, 51.0, 102.0, 154.0, 205.0);
        assertThat(at(packed, 0.45)[0]).isCloseTo(0.5342818, within(1e-7));
    }

    /** Halfway along a segment, Catmull-Rom is (9 (b + c) - a - d) / 16. */
    @Test
    void catmullRomWrapsItsNeighboursOnlyWhenItLoops() {
        near(at(even(SplineMode.CATMULL_ROM, true, 0, 16, 32, 64), 0.125, 0.875, -0.125), 9 - 6, 36 - 3, 36 - 3);
        near(at(even(SplineMode.CATMULL_ROM, false, 0, 16, 32, 64), -1, 0.125, 0.625, 0.875), 0, 9 - 2, 54 - 5, 64);
    }

    /** On a key a B-spline is (a + 4 b + c) / 6, and halfway (a + 23 (b + c) + d) / 48. */
    @Test
    void aBSplineMissesItsKeysAndHoldsItsOwnEnds() {
        near(at(even(SplineMode.B_SPLINE, false, 0, 48, 96, 0), -1, 0, 0.25, 0.375, 0.75, 2), 8, 8, 48, 69, 16, 16);
        near(at(even(SplineMode.B_SPLINE, true, 0, 48, 96, 0), 0.875), 3);
    }

    @Test
    void withKeysAtBothEndsTheSeamIsNeverSampled() {
        near(
                at(Spline.of(SplineMode.LINEAR, true, SplineKey.at(0, 1), SplineKey.at(1, 5)), 0, 0.75, 1, -1e-20),
                1,
                4,
                1,
                5);
    }

    @Test
    void anOverlongHandleIsCutInTimeOnly() {
        // The time controls become (0, 1, 1, 1), which reach 7/8 at s = 1/2.
        near(
                at(
                        read(
                                "'interpolation':'bezier','keys':[{'time':0,'value':0,'out':{'time':0.9,'value':8}},{'time':0.5,'value':0}]"),
                        0.4375),
                3);
    }

    @Test
    void packingRoundsAsTheOriginStores() {
        assertThat(DoubleStream.of(0.9, 1, 2.4, 2.5, 256)
                        .map(steps -> Packing.keyTime(Packing.keyByte(steps / 256)) * 256)
                        .toArray())
                .containsExactly(0, 2, 2, 3, 256);
        assertThat(DoubleStream.of(0.1, 2049, 2051, -65519, 0x1.8p-24, 0)
                        .map(value -> Packing.half(Packing.halfBits(value)))
                        .toArray())
                .containsExactly(0x1.998p-4, 2048, 2052, -65504, 0x1p-23, 0);
        Spline packed = Packing.apply(
                read(
                        "'interpolation':'bezier','packed':true,'keys':[{'time':0,'value':0,'out':{'time':0.5,'value':0.1}}],'waveform':{'shape':'sine','amplitude':0.1,'frequency':2049}"));
        assertThat(packed.keys().get(0).out()).isEqualTo(new SplineKey.Offset(128 / 255.0, Vec.of(0x1.998p-4)));
        assertThat(packed.waveform()).contains(new Waveform(Waveform.Shape.SINE, 0x1.998p-4, 2048, false, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "SINE, 0.125, 1",
        "SQUARE, 0.125, 1",
        "SQUARE, -0.125, -1",
        "SAWTOOTH, -0.125, 0.5",
        "TRIANGLE, 0.125, -0.5",
        "TRIANGLE, 0.625, 0.5"
    })
    void wavesOfFrequencyTwo(Waveform.Shape shape, double time, double height) {
        Spline flat = even(SplineMode.CONSTANT, true, 5);
        near(at(flat.withWaveform(new Waveform(shape, 3, 2, false, 0)), time), 5 + 3 * height);
        near(at(flat.withWaveform(new Waveform(shape, 3, 2, true, 0)), time), 15 * height);
    }

    @Test
    void splinesAreEditedAndWrittenBack(@TempDir Path folder) {
        Spline edited =
                read("'interpolation':'bezier','loop':true,'packed':true,'constant':3,'keys':[{'time':0,'value':[1,2],'in':{'time':0.1,'value':[3,4]}},{'time':1,'value':[5,6]}],'waveform':{'shape':'noise','amplitude':1,'frequency':2,'seed':4294967295}")
                        .insert(SplineKey.at(0.5, 7, 8))
                        .move(0, 0.75)
                        .remove(2);
        assertThat(edited.keys()).extracting(key -> key.value().get(0)).containsExactly(7.0, 1.0);
        SplineJson.write(edited, folder.resolve("a.json"));
        assertThat(SplineJson.read(folder.resolve("a.json"))).isEqualTo(edited);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'interpolation':'quintic' | $.interpolation: expected one of constant, linear
            'interpolation':'squad' | $.interpolation: squad is for rotations
            'interpolation':'bezier','rotation':true | $.interpolation: rotations take constant, linear or squad
            'interpolation':'linear','version':2 | $.version: format version 2 is unknown
            'interpolation':'linear','Loop':true | $.Loop: unknown member
            'interpolation':'linear','keys':[{'time':1,'value':0},{'time':0,'value':0}] | $.keys[1].time: key times decrease
            'interpolation':'linear','keys':[{'time':0,'value':0},{'time':1,'value':[0,0]}] | $.keys[1].value: this value has 2 components
            'interpolation':'linear','keys':[{'time':1.5,'value':0}] | $.keys[0]: a key's time lies from 0 to 1
            'interpolation':'linear','keys':[{'time':0,'value':NaN}] | $.keys[0].value: expected a finite number
            'interpolation':'linear','packed':true,'keys':[{'time':0,'value':65520}] | $.packed: 65520.0 is too large to pack
            """)
    void badInputGetsItsJsonPath(String members, String message) {
        assertThatThrownBy(() -> read(members))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Provide
    Arbitrary<double[]> values() {
        return Arbitraries.doubles()
                .between(-9, 9)
                .array(double[].class)
                .ofMinSize(2)
                .ofMaxSize(8);
    }

    @Property(seed = "1")
    void curvesPassThroughTheirKeys(@ForAll("values") double[] values, @ForAll boolean loop) {
        for (SplineMode mode : EnumSet.complementOf(EnumSet.of(SplineMode.B_SPLINE, SplineMode.SQUAD))) {
            near(
                    at(
                            even(mode, loop, values),
                            IntStream.range(0, values.length)
                                    .mapToDouble(key -> (double) key / values.length)
                                    .toArray()),
                    values);
        }
    }

    @Property(seed = "1")
    void evenLoopsArePeriodicAndSmoothOverTheSeam(
            @ForAll("values") double[] values, @ForAll @DoubleRange(min = 0, max = 1) double time) {
        for (SplineMode mode : List.of(SplineMode.CATMULL_ROM, SplineMode.PHOENIX_CUBIC, SplineMode.B_SPLINE)) {
            Spline loop = even(mode, true, values);
            near(at(loop, time - 2, time + 3), at(loop, time, time));
            double[] seam = at(loop, 1 - 1e-7, 0, 1e-7);
            assertThat((seam[1] - seam[0]) / 1e-7).isCloseTo((seam[2] - seam[1]) / 1e-7, within(1e-2));
        }
    }

    @Property(seed = "1")
    void aBezierNeverRunsBackwardInTime(
            @ForAll @DoubleRange(min = 0, max = 2) double outTime,
            @ForAll @DoubleRange(min = 0, max = 2) double inTime) {
        // These value handles make the value equal to the curve's own parameter.
        SplineKey.Offset out = new SplineKey.Offset(outTime, Vec.of(1));
        SplineKey.Offset in = new SplineKey.Offset(inTime, Vec.of(1));
        assertThat(at(
                        Spline.of(
                                SplineMode.BEZIER,
                                false,
                                new SplineKey(0, Vec.of(0), in, out),
                                new SplineKey(1, Vec.of(3), in, out)),
                        IntStream.rangeClosed(0, 50)
                                .mapToDouble(step -> step / 50.0)
                                .toArray()))
                .isSorted();
    }

    @Property(seed = "1")
    void squadStaysUnitAndIgnoresTheSignsOfItsKeys(
            @ForAll("values") double[] values, @ForAll @DoubleRange(min = 0, max = 1) double time) {
        Function<Integer, double[]> sampled = sign -> new SplineSampler(Spline.of(
                        SplineMode.SQUAD,
                        true,
                        IntStream.range(0, values.length)
                                .mapToObj(key -> SplineKey.at(
                                        (double) key / values.length,
                                        DoubleStream.of(values[key], key, 3, 12)
                                                .map(part -> key % 2 == 0 ? part : sign * part)
                                                .toArray()))
                                .toArray(SplineKey[]::new)))
                .sample(time);
        assertThat(Quaternions.dot(sampled.apply(1), sampled.apply(1))).isCloseTo(1, within(1e-12));
        Expect.sameRotation(sampled.apply(-1), sampled.apply(1), 1e-9);
    }

    @Test
    void aSplineWithoutKeysIsZeroOrNoRotation() {
        String document = "{\"type\":\"spline\",\"interpolation\":\"linear\",\"keys\":[],\"rotation\":%s}";
        assertThat(Stream.of(false, true)
                        .map(rotation -> new SplineSampler(SplineJson.read(
                                        Json.parse(document.replace("%s", rotation.toString()), "spline")))
                                .sample(0.5)))
                .containsExactly(new double[] {0}, new double[] {0, 0, 0, 1});
    }

    @Test
    void packedKeysAreHeldAsBytesAndHalfFloats() {
        PackedKeys keys = new PackedKeys(
                List.of(SplineKey.at(0, 1, -2), SplineKey.at(0.2, 65504, 0x1p-24), SplineKey.at(1, 0.1, 0)));

        assertThat(IntStream.range(0, 3).map(keys::timeByte)).containsExactly(0, 50, 255);
        assertThat(IntStream.range(0, 6).map(part -> Short.toUnsignedInt(keys.valueBits(part / 2, part % 2))))
                .containsExactly(0x3C00, 0xC000, 0x7BFF, 0x0001, 0x2E66, 0);
        assertThat(keys.get(1)).isEqualTo(SplineKey.at(51 / 256.0, 65504, 0x1p-24));
    }
}
