package dev.keyproof.tangent;

import static dev.keyproof.Expect.json;
import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.Expect;
import dev.keyproof.curve.Vec;
import dev.keyproof.io.InputException;
import dev.keyproof.io.JsonPlace;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TangentTest {
    private static TangentCurves read(String keys) {
        return TangentJson.read(
                json("{'type':'tangent-curves','frameRate':24,'tokens':{'x':{'keys':[" + keys + "]}}}"));
    }

    private static double[] at(Token.Curve curve, double... times) {
        TangentSampler sampler = new TangentSampler(curve, OptionalDouble.of(24));
        return Arrays.stream(times)
                .map(time ->
                        ((TokenValue.Numbers) sampler.sample(time)).components().get(0))
                .toArray();
    }

    private static Token.Curve curve(String keys) {
        return (Token.Curve) read(keys).tokens().get("x");
    }

    static Stream<?> samples() {
        return Expect.independent("tangent");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void matchesTokenValueMap(JsonPlace independent) {
        Map<String, DoubleFunction<TokenValue>> samplers =
                TangentJson.read(independent.get("document")).samplers();
        Expect.matchesAll(
                independent,
                (token, time) -> TangentJson.toJson(samplers.get(token).apply(time)));
    }

    /** The keys are 1, 11 and 3 at times 0, 1 and 5: the chords' slopes are 10 and -2, and end to end 0.4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'smooth' | 10 | 0.2 | -2
            {'speed':3,'multiplier':2} | 6 | 6 | 6
            {'mode':'smooth','speedPerFrame':0.5} | 12 | 12 | 12
            {'mode':'smooth','angle':-45} | -10 | 2 | 2
            """)
    void authoringModesReduceToSpeeds(String side, double first, double inner, double last) {
        Token.Curve curve = curve("{'time':0,'value':1,'out':" + side + "},{'time':1,'value':11},{'time':5,'value':3}");
        TangentSampler sampler = new TangentSampler(curve, OptionalDouble.of(24));
        near(
                IntStream.range(0, 3)
                        .mapToDouble(key -> sampler.speed(
                                        key, (Side.Handle) curve.keys().get(0).out())[0])
                        .toArray(),
                first,
                inner,
                last);
    }

    @ParameterizedTest
    @CsvSource({
        "SMOOTH, 0, 1, 1",
        "EXTRA_SMOOTH, 0, 1.485, 1.485",
        "SMOOTH_EXTENDED_IN, 0, 1, 1.485",
        "SMOOTH_EXTENDED_OUT, 0, 1.485, 1",
        "SMOOTH, 0.25, 1.25, 0.75",
        "EXTRA_SMOOTH, -0.5, 1, 1.485"
    })
    void handleLengthsInThirdsAreCappedLast(Side.Mode mode, double bias, double out, double in) {
        Side.Handle handle = new Side.Handle(mode, new Speed.Automatic(), 1, bias);
        near(new double[] {3 * handle.length(true), 3 * handle.length(false)}, out, in);
    }

    @Test
    void unequalHandlesAreSolvedForTime() {
        // The handles are 0.99 and 2/3 of a second long. At s = 1/2 both time and value are (p0 + 3 p1 + 3 p2 + p3) /
        // 8.
        Token.Curve curve = curve(
                "{'time':0,'value':0,'out':{'mode':'extra-smooth','speed':8}},{'time':2,'value':8,'in':{'speed':3}}");
        near(at(curve, (2.97 + 4 + 2) / 8), (3 * 7.92 + 3 * 6 + 8) / 8);
    }

    @Test
    void aHoldSwitchesExactlyOnTheKeyAndTheNearestKeyWinsEarlyOnATie() {
        near(at(curve("{'time':0,'value':1},{'time':1,'value':2,'in':'hold'},{'time':2,'value':3}"), 0.999, 1), 1, 2);
        DoubleFunction<TokenValue> words =
                read("{'time':1,'value':'a'},{'time':3,'value':'b'}").samplers().get("x");
        assertThat(DoubleStream.of(0, 2, 2.01, 4).mapToObj(time -> ((TokenValue.Text) words.apply(time)).value()))
                .containsExactly("a", "a", "b", "b");
    }

    @Test
    void curvesAreEditedAndWrittenBack(@TempDir Path folder) {
        Token.Curve edited = curve(
                        "{'time':2,'value':5,'in':{'mode':'extra-smooth','angle':30,'bias':0.5},'out':'hold'},{'time':0,'value':1,'in':'linear','out':{'speedPerFrame':2,'multiplier':3}},{'time':9,'value':0}")
                .insert(TangentKey.at(1, 3))
                .insert(TangentKey.at(1, 4).withSides(Side.speed(7), Side.of(Side.Mode.SMOOTH_EXTENDED_IN)))
                .move(0, 3)
                .remove(3);
        near(at(edited, 1, 2, 3), 4, 5, 1);
        TangentCurves curves =
                read("{'time':0,'value':true}").with("y", edited).with("z", new Token.Fixed(TokenValue.of(1, 2)));
        TangentJson.write(curves, folder.resolve("a.json"));
        assertThat(TangentJson.read(folder.resolve("a.json"))).isEqualTo(curves);
        assertThat(curves.samplers().get("z").apply(7)).isEqualTo(TokenValue.of(1, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'time':0,'value':0,'out':'bouncy'} | keys[0].out: expected one of hold, linear, smooth
            {'time':0,'value':0,'out':{'speed':1,'angle':2}} | keys[0].out: give only one of
            {'time':0,'value':0,'out':{'bias':1}} | keys[0].out.bias: a bias lies between
            {'time':0,'value':0,'out':{'angle':-270}} | keys[0].out.angle: an angle of -270.0 degrees
            {'time':0,'value':[0,0],'out':{'speed':1}} | keys[0]: a speed must have its value's shape
            {'time':0,'value':[0,0],'in':{'speedPerFrame':1}} | keys[0]: a speed must have its value's shape
            {'time':0,'value':true},{'time':1,'value':'a'} | keys[1].value: this value has another shape
            {'time':Infinity,'value':0} | keys[0].time: expected a finite number
            `` | keys: a curve needs at least one key
            """)
    void badInputGetsItsJsonPath(String keys, String message) {
        assertThatThrownBy(() -> read(keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("$.tokens.x." + message);
    }

    @Property(seed = "1")
    void automaticCurvesReproduceAnyParabolaAtAnySpacing(
            @ForAll @Size(min = 3, max = 7) Set<@IntRange(min = -9, max = 9) Integer> times,
            @ForAll @DoubleRange(min = -3, max = 3) double curvature) {
        DoubleUnaryOperator parabola = time -> curvature * time * time + 2 * time - 1;
        double[] inside = DoubleStream.iterate(
                        Collections.min(times), time -> time <= Collections.max(times), time -> time + 0.25)
                .toArray();
        near(
                at(
                        new Token.Curve(times.stream()
                                .map(time -> TangentKey.at(time, parabola.applyAsDouble(time)))
                                .toList()),
                        inside),
                Arrays.stream(inside).map(parabola).toArray());
    }

    @Property(seed = "1")
    void speedsAreTheDerivativesAtTheKeys(
            @ForAll Side.Mode mode,
            @ForAll @DoubleRange(min = -9, max = 9) double leaving,
            @ForAll @DoubleRange(min = -9, max = 9) double arriving,
            @ForAll @DoubleRange(min = -0.8, max = 0.8) double bias) {
        DoubleFunction<Side> side = speed -> new Side.Handle(mode, new Speed.PerSecond(Vec.of(speed)), 1, bias);
        double[] values = at(
                Token.Curve.of(
                        TangentKey.at(1, 2).withSides(Side.Plain.HOLD, side.apply(leaving)),
                        TangentKey.at(4, 7).withSides(side.apply(arriving), Side.Plain.HOLD)),
                1,
                1 + 1e-7,
                4 - 1e-7,
                4);
        assertThat(new double[] {values[0], (values[1] - values[0]) / 1e-7, (values[3] - values[2]) / 1e-7, values[3]})
                .containsExactly(new double[] {2, leaving, arriving, 7}, within(1e-3));
    }

    @Property(seed = "1")
    void timeNeverRunsBackward(@ForAll Side.Mode mode, @ForAll @DoubleRange(min = -0.99, max = 0.99) double bias) {
        Side flat = new Side.Handle(mode, new Speed.PerSecond(Vec.of(0)), 1, bias);
        assertThat(at(
                        Token.Curve.of(
                                TangentKey.at(0, 0).withSides(flat, flat),
                                TangentKey.at(1, 1).withSides(flat, flat)),
                        IntStream.rangeClosed(0, 50)
                                .mapToDouble(step -> step / 50.0)
                                .toArray()))
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
