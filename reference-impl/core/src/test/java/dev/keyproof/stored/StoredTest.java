package dev.keyproof.stored;

import static dev.keyproof.Expect.aboutZ;
import static dev.keyproof.Expect.json;
import static dev.keyproof.Expect.near;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.keyproof.Expect;
import dev.keyproof.curve.Quaternions;
import dev.keyproof.io.InputException;
import dev.keyproof.io.Json;
import dev.keyproof.io.JsonPlace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StoredTest {
    private final List<String> warnings = new ArrayList<>();

    private StoredAnimation read(String points) {
        return StoredJson.read(
                json("{'duration':1000,'tracks':[{'animatableId':'x','points':[" + points + "]}]}"), warnings::add);
    }

    private static double[] numbers(StoredValue value) {
        return ((StoredValue.Numeric) value).components().toArray();
    }

    private static double[] scalars(StoredTrack track, double... times) {
        return Arrays.stream(times)
                .map(time -> numbers(new StoredSampler(track, 1000).sample(time))[0])
                .toArray();
    }

    private static Point point(double stamp, double value) {
        return Point.at(stamp, StoredValue.of(value));
    }

    static Stream<?> samples() {
        return Expect.independent("stored");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void matchesTheOriginsSamples(JsonPlace independent) {
        JsonPlace document = independent.get("document").isPresent()
                ? independent.get("document")
                : Json.read(Expect.asset(independent.get("file").text()));
        Map<String, StoredSampler> samplers = StoredJson.read(document, warnings::add).samplers().stream()
                .collect(Collectors.toMap(sampler -> sampler.track().target(), sampler -> sampler));
        Expect.matchesAll(
                independent,
                (target, time) -> StoredJson.toJson(samplers.get(target).sample(time)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [1,2,3,4] | Vec4 | [1, 2, 3, 4]
            {'x':1,'y':2,'z':3,'w':4} | Quat | [1, 2, 3, 4]
            {'x':1,'y':2,'r':5,'p':6} | Vec2 | [1, 2]
            {'r':1,'p':2,'y':3} | Vec3 | [1, 2, 3]
            {'r':2,'g':-1,'b':0} | Color | [2, -1, 0, 1]
            {'h':0.125,'s':1,'l':0.5} | Color | [1, 0.75, 0, 1]
            {'h':-0.25,'s':0.5,'l':0.25} | Color | [0.25, 0.125, 0.375, 1]
            {'h':0.5,'s':2,'l':0.75} | Color | [0.5, 1, 1, 1]
            """)
    void aValueTakesTheFirstShapeThatFits(String value, String kind, String components) {
        StoredValue read = read("{'stamp':0,'value':" + value + "}")
                .tracks()
                .get(0)
                .points()
                .get(0)
                .value();
        assertThat(read.kind()).hasToString(kind);
        near(numbers(read), json(components).numbers());
        assertThat(warnings).isEmpty();
    }

    @Test
    void aHueAboveOneGetsOneWarning() {
        read("{'stamp':0,'value':{'h':120,'s':1,'l':0.5}},{'stamp':1,'value':{'h':240,'s':1,'l':0.5}}");
        assertThat(warnings).singleElement().asString().contains("points[0].value.h", "hue is in turns");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'stamp':0.5,'value':0},{'stamp':0.25,'value':0} | points[1].stamp: stamps decrease
            {'stamp':2,'value':0} | points[0].stamp: a stamp is a fraction
            {'stamp':0,'value':{'u':1}} | points[0].value: unknown value shape
            {'stamp':0,'value':1e999} | points[0].value: expected a finite number
            {'stamp':0,'value':{'x':1,'y':2,'z':'3'}} | points[0].value.z: expected a finite number
            """)
    void badPointsGetTheirJsonPath(String points, String message) {
        assertThatThrownBy(() -> read(points))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("$.tracks[0]." + message);
    }

    @Test
    void aZeroDurationGetsItsJsonPath() {
        assertThatThrownBy(() -> StoredJson.read(json("{'duration':0,'tracks':[]}"), warnings::add))
                .hasMessageContaining("$.duration: the duration is in milliseconds and must be above 0");
    }

    @Test
    void aHeldValueSwitchesOnTheTimeThatTheAuthorMeant() {
        StoredTrack track = StoredTrack.of(
                "x", Point.at(0, new StoredValue.Bool(false)), Point.at(0.07, new StoredValue.Bool(true)));
        assertThat(new StoredSampler(track, 3000).sample(0.21)).isEqualTo(new StoredValue.Bool(true));
        assertThat(new StoredSampler(track, 3000).sample(0.2099)).isEqualTo(new StoredValue.Bool(false));
    }

    @Test
    void namedEasingsApplyPerKeyOverATrackDefault() {
        Easings easings = Easings.STANDARD.with("cube", 1 / 3.0, 0, 2 / 3.0, 0);
        StoredTrack track = StoredTrack.of(
                        "x",
                        point(0, 0),
                        point(0.25, 8).withEasing(easings.named("step")),
                        point(0.5, 16).withEasing(easings.named("cube")),
                        point(1, 24))
                .withDefaultEasing(easings.named("linear"));
        near(scalars(track, 0.0625, 0.49, 0.5, 0.75), 2, 8, 16, 17);
        assertThatThrownBy(() -> Easings.STANDARD.named("cube")).hasMessageContaining("[cubic, linear, step]");
        StoredAnimation reread = StoredJson.read(
                Json.parse(StoredJson.toJson(StoredAnimation.of(1000, track)), "written"), warnings::add);
        near(scalars(reread.tracks().get(0), 0.0625, 0.49, 0.5, 0.75), 2, 8, 16, 17);
    }

    @Test
    void controlTimesAreClampedAndTheFactorIsNot() {
        assertThat(new Easing.CubicBezier(new Handle(7, 0), new Handle(-7, 1)).factor(0.5 + 1 / 16.0))
                .isCloseTo(0.84375, within(1e-12));
        assertThat(new Easing.CubicBezier(new Handle(1 / 3.0, 4), new Handle(2 / 3.0, 4)).factor(0.5))
                .isCloseTo(3.125, within(1e-12));
    }

    @Test
    void keysAreInsertedMovedAndRemovedInOrder() {
        StoredTrack track = StoredTrack.of("x", point(0, 1), point(1, 2))
                .insert(point(0.5, 3))
                .insert(point(1, 4))
                .move(0, 0.75)
                .remove(0);
        assertThat(track.points()).containsExactly(point(0.75, 1), point(1, 4));
        assertThat(StoredAnimation.of(500, StoredTrack.of("x"))
                        .withTrack(0, track)
                        .tracks())
                .containsExactly(track);
    }

    @Test
    void writingKeepsEveryKindAndAllMetadata(@TempDir Path folder) {
        StoredAnimation read = StoredJson.read(json("""
                {'version':1,'name':'n','groups':{'g':[1]},'duration':250,'tracks':[{'settings':{'color':'#fff'},'animatableId':'x','points':[
                {'id':'k','stamp':0,'value':1,'transitions':{'in':{'x':0.1,'y':0.2},'out':{'x':0.42,'y':0}}},{'stamp':0.1,'value':true},{'stamp':0.2,'value':'a'},
                {'stamp':0.3,'value':[1,2,3,4]},{'stamp':0.4,'value':{'r':1,'g':2,'b':3}},{'stamp':0.5,'value':{'x':1,'y':2}},
                {'stamp':1,'value':{'translation':{'x':1,'y':2,'z':3},'rotation':{'x':0,'y':0,'z':0,'w':1},'scale':{'x':4,'y':5,'z':6}}}]}]}
                """), warnings::add);
        StoredJson.write(read, folder.resolve("a.json"));
        assertThat(StoredJson.read(folder.resolve("a.json"), warnings::add)).isEqualTo(read);
        assertThat(read.metadata()).containsEntry("groups", "{\"g\": [1]}");
    }

    @Property(seed = "1")
    void curvesPassThroughTheirKeys(
            @ForAll @Size(min = 1, max = 9) List<@DoubleRange(min = -9, max = 9) Double> values) {
        StoredTrack track = StoredTrack.of(
                "x",
                IntStream.range(0, values.size())
                        .mapToObj(key -> point(key / 8.0, values.get(key)))
                        .toArray(Point[]::new));
        near(
                scalars(
                        track,
                        IntStream.range(0, values.size())
                                .mapToDouble(key -> key / 8.0)
                                .toArray()),
                values.stream().mapToDouble(value -> value).toArray());
    }

    @Property(seed = "1")
    void rotationsStayUnit(
            @ForAll @DoubleRange(min = -720, max = 720) double degrees,
            @ForAll @DoubleRange(min = -1, max = 2) double factor) {
        double[] q = numbers(StoredSampler.interpolate(
                StoredValue.of(ValueKind.QUAT, 0.6, 0, 0, 0.8),
                StoredValue.of(ValueKind.QUAT, aboutZ(degrees)),
                factor));
        assertThat(Quaternions.dot(q, q)).isCloseTo(1, within(1e-12));
    }

    @Property(seed = "1")
    void bakingEqualsSampling(
            @ForAll @DoubleRange(min = 1, max = 90) double rate,
            @ForAll @DoubleRange(min = 0, max = 0.5) double start) {
        StoredAnimation animation =
                StoredAnimation.of(1000, StoredTrack.of("x", point(0, 0), point(0.4, 5), point(1, -2)));
        List<StoredValue> frames =
                BakedAnimation.bake(animation, rate, start, 1).tracks().get(0).values();
        assertThat(start + (frames.size() - 1) / rate).isBetween(1 - 1e-6, 1 + 1 / rate - 1e-9);
        near(
                frames.stream().mapToDouble(frame -> numbers(frame)[0]).toArray(),
                scalars(
                        animation.tracks().get(0),
                        IntStream.range(0, frames.size())
                                .mapToDouble(frame -> start + frame / rate)
                                .toArray()));
    }
}
