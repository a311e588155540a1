package dev.keyproof.generator.curves;

import static dev.keyproof.generator.curves.SplineCorpus.FOUR_KEYS;
import static dev.keyproof.generator.curves.SplineCorpus.INNER_KEYS;
import static dev.keyproof.generator.curves.SplineCorpus.looping;
import static dev.keyproof.generator.curves.SplineCorpus.open;
import static dev.keyproof.generator.curves.SplineCorpus.withKeys;
import static dev.keyproof.suite.cases.Level.RECOMMENDED;
import static dev.keyproof.suite.cases.Level.REQUIRED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** The waveforms of the {@code spline} profile. */
final class WaveformCases {
    private WaveformCases() {}

    static ObjectNode waving(ObjectNode spline, String shape, double amplitude, double frequency, boolean multiply) {
        spline.putObject("waveform")
                .put("shape", shape)
                .put("amplitude", amplitude)
                .put("frequency", frequency)
                .put("multiply", multiply)
                .put("seed", 0);
        return spline;
    }

    static void waveforms(CurveSheet s) {
        s.rule(
                "waveforms",
                REQUIRED,
                "With p = time times frequency, a waveform adds A w(p) to the value, or multiplies it by A w(p).",
                "The sawtooth has period 1 and the triangle period 2, and both start at -1; the origin's source swaps their names.");
        for (String shape : List.of("sine", "square", "sawtooth", "triangle")) {
            s.add(
                    "wave/" + shape + "-added",
                    "A " + shape + " of amplitude 0.5 and frequency 2.5 on a ramp.",
                    waving(open("linear", 0, 1, 1, 3), shape, 0.5, 2.5, false),
                    0.0625,
                    0.3125,
                    0.5625,
                    0.9375);
            s.add(
                    "wave/" + shape + "-multiplied",
                    "The same " + shape + ", multiplying.",
                    waving(open("linear", 0, 1, 1, 3), shape, 0.5, 2.5, true),
                    0.0625,
                    0.3125,
                    0.6875);
        }
        s.add(
                "wave/on-held-ends",
                "The wave goes on before the first key and after the last.",
                waving(open("linear", INNER_KEYS), "sine", 1, 1, false),
                0.125,
                0.875);
        s.add(
                "wave/on-every-component",
                "A wave on a vector.",
                waving(
                        withKeys(open("linear"), "[{'time':0,'value':[1,2]},{'time':1,'value':[5,-6]}]"),
                        "sine",
                        1,
                        1,
                        false),
                0.25);

        s.rule(
                "noise",
                REQUIRED,
                "Noise is 8192 draws of a fixed generator, smoothed three times by a window of 8192 / frequency, and read by time, not by phase.",
                "Check the generator's bits, that the window looks forward and wraps, and that each pass reads only the pass before.");
        s.add(
                "noise/added",
                "Frequency 100.",
                waving(open("constant", 0, 1), "noise", 4, 100, false),
                0,
                0.25,
                0.998046875);
        s.add(
                "noise/multiplied",
                "Frequency 512, multiplying a ramp.",
                waving(open("linear", 0, 1, 1, 3), "noise", 2, 512, true),
                0.125,
                0.5);
        ObjectNode raw = waving(open("constant", 0, 0), "noise", 1, 8192, false);
        ((ObjectNode) raw.get("waveform")).put("seed", 7);
        s.add(
                "noise/seeded-and-unsmoothed",
                "Seed 7 at frequency 8192: the first draws, and between two of them.",
                raw,
                0,
                0x1p-13,
                0x1.4p-13);

        s.rule(
                "wave-outside-range",
                RECOMMENDED,
                "A waveform uses the time before any wrapping, and keeps its shape where the phase is negative.",
                "Use a true modulo; the profile's origin goes out of range below 0.");
        s.add(
                "wave/negative-phase",
                "A sawtooth of frequency -2.5.",
                waving(open("constant", 0, 0), "sawtooth", 1, -2.5, false),
                0.0625,
                0.5625);
        s.add(
                "wave/does-not-loop",
                "A triangle of frequency 0.75 on a looping spline, in its second turn.",
                waving(looping("linear", FOUR_KEYS), "triangle", 1, 0.75, false),
                1.125,
                1.625);
    }
}
