package dev.lpc.formats.shots;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.diagnostic.UsageException;
import dev.lpc.process.OutcomeSum;
import dev.lpc.process.QuantumProcess;
import dev.lpc.process.Step;
import dev.lpc.process.sample.ShotSampler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShotFormatTest {
    private static final SparsePauli IDENTITY = SparsePauli.identity(Dimension.QUBIT);

    /** The bytes, one to a character. */
    private static String written(String format, ShotSampler sampler, int shots) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ShotFormat.named(format).orElseThrow().write(sampler, shots, 5, out);
        return out.toString(ISO_8859_1);
    }

    private static List<int[]> shots(ShotSampler sampler, int count) {
        List<int[]> shots = new ArrayList<>();
        sampler.forEachShot(count, 5, shots::add);
        return shots;
    }

    private static String line(int[] shot, String between) {
        return Arrays.stream(shot).mapToObj(Integer::toString).collect(joining(between));
    }

    private static ShotSampler constant(int d, int... values) {
        Dimension dimension = Dimension.of(d);
        Step[] steps = Arrays.stream(values)
                .mapToObj(value ->
                        new Step.Measure(SparsePauli.identity(dimension).withPhase(value)))
                .toArray(Step[]::new);
        return ShotSampler.ofOutcomes(QuantumProcess.of(dimension, 0, steps));
    }

    private static ShotSampler uniform(int d, int width) {
        Dimension dimension = Dimension.of(d);
        Step[] steps = IntStream.range(0, width)
                .mapToObj(i -> new Step.Measure(SparsePauli.single(dimension, 0, 1 - i % 2, i % 2)))
                .toArray(Step[]::new);
        return ShotSampler.ofOutcomes(QuantumProcess.of(dimension, 1, steps));
    }

    @Test
    void writesWhatStimWrites() throws IOException {
        ShotSampler sampler = constant(2, 0, 0, 0, 0, 1, 1, 1, 1, 0, 0, 1, 1, 0, 1);
        assertThat(written("01", sampler, 2)).isEqualTo("00001111001101\n".repeat(2));
        assertThat(written("b8", sampler, 2)).isEqualTo("\u00f0\u002c".repeat(2));
        assertThat(written("hits", sampler, 2)).isEqualTo("4,5,6,7,10,11,13\n".repeat(2));
        assertThat(written("dets", sampler, 2)).isEqualTo("shot M4 M5 M6 M7 M10 M11 M13\n".repeat(2));
        assertThat(written("ptb64", constant(2, 0, 1), 64)).isEqualTo("\0".repeat(8) + "\u00ff".repeat(8));
    }

    @Test
    void namesDetectorsAndObservables() throws IOException {
        ShotSampler sampler = ShotSampler.ofDetectors(QuantumProcess.of(
                Dimension.QUBIT,
                0,
                new Step.Measure(IDENTITY, 1, false, ""),
                new Step.Observable(5, OutcomeSum.of(-1), IDENTITY),
                new Step.Detector(OutcomeSum.ZERO, List.of()),
                new Step.Detector(OutcomeSum.of(-1), List.of())));
        assertThat(written("dets", sampler, 1)).isEqualTo("shot D1 L5\n");
        assertThat(written("hits", sampler, 1)).isEqualTo("1,7\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 63, 64, 65, 131})
    void everyFormatHoldsTheSameBits(int width) throws IOException {
        int count = width < 10 ? 70_400 : 320;
        ShotSampler sampler = uniform(2, width);
        List<int[]> shots = shots(sampler, count);
        int shotBytes = (width + 7) / 8;
        byte[] b8 = new byte[count * shotBytes];
        byte[] ptb64 = new byte[count / 8 * width];
        byte[] npy = new byte[count * width];
        StringBuilder hits = new StringBuilder();
        for (int s = 0; s < count; s++) {
            int[] shot = shots.get(s);
            int[] ones = IntStream.range(0, width).filter(i -> shot[i] == 1).toArray();
            for (int i : ones) {
                b8[s * shotBytes + i / 8] |= (byte) (1 << (i % 8));
                ptb64[(s / 64 * width + i) * 8 + s % 64 / 8] |= (byte) (1 << (s % 8));
                npy[s * width + i] = 1;
            }
            hits.append(line(ones, ",")).append('\n');
        }
        assertThat(written("b8", sampler, count)).isEqualTo(new String(b8, ISO_8859_1));
        assertThat(written("ptb64", sampler, count)).isEqualTo(new String(ptb64, ISO_8859_1));
        assertThat(written("npy", sampler, count).substring(128)).isEqualTo(new String(npy, ISO_8859_1));
        assertThat(written("hits", sampler, count)).isEqualTo(hits.toString());
        assertThat(written("01", sampler, count))
                .isEqualTo(shots.stream().map(shot -> line(shot, "") + "\n").collect(joining()));
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "2, 11", "12, 3", "300, 2", "1073741824, 2"})
    void valuesAndCountsHoldTheSameShots(int d, int width) throws IOException {
        ShotSampler sampler = uniform(d, width);
        List<int[]> shots = shots(sampler, 9000);
        assertThat(written("values", sampler, 9000))
                .isEqualTo(shots.stream().map(shot -> line(shot, " ") + "\n").collect(joining()));
        Map<int[], Integer> counts = new TreeMap<>(Arrays::compare);
        shots.forEach(shot -> counts.merge(shot, 1, Integer::sum));
        assertThat(written("counts", sampler, 9000))
                .isEqualTo(counts.entrySet().stream()
                        .map(entry -> line(entry.getKey(), " ") + ": " + entry.getValue() + "\n")
                        .collect(joining()));
    }

    @Test
    void writesLongShotsInPieces() throws IOException {
        Step ones = Step.Repeat.of(100_000, new Step.Measure(IDENTITY.withPhase(1)));
        ShotSampler sampler = ShotSampler.ofOutcomes(QuantumProcess.of(Dimension.QUBIT, 0, ones));
        assertThat(written("values", sampler, 70).equals(("1 ".repeat(99_999) + "1\n").repeat(70)))
                .isTrue();
    }

    @Test
    void npyTakesTheSmallestType() throws IOException {
        assertThat(written("npy", constant(256, 255, 1), 3))
                .startsWith("\u0093NUMPY\1\0v\0{'descr': '|u1', 'fortran_order': False, 'shape': (3, 2), } ")
                .endsWith(" \n" + "\u00ff\1".repeat(3))
                .hasSize(128 + 6);
        assertThat(written("npy", constant(257, 256), 1)).contains("'<u2'").endsWith("\n\0\1");
        assertThat(written("npy", constant(65_537, 65_536), 1))
                .contains("'<u4'")
                .endsWith("\n\0\0\1\0");
    }

    @Test
    void refusesWhatAFormatCannotHold() {
        assertThatThrownBy(() -> ShotFormat.B8.requireWritable(constant(3, 1), 64))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("`b8` holds bits, and these shots have values from 0 to 2");
        assertThatThrownBy(() -> ShotFormat.PTB64.requireWritable(constant(2, 1), 100))
                .hasMessageContaining("100 is no multiple of 64");
    }

    @Test
    void aClosedStreamEndsTheRun() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        assertThatThrownBy(() -> ShotFormat.VALUES.write(uniform(2, 3), Long.MAX_VALUE, 0, closed))
                .isInstanceOf(IOException.class);
    }
}
