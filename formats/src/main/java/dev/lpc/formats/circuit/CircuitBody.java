package dev.lpc.formats.circuit;

import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.SparsePauli;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.Quoting;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.spi.RepeatBlocks;
import dev.lpc.formats.text.Piece;
import dev.lpc.process.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps of a {@code circuit} file. They are kept as a {@link Circuit} until one is no plain gate. */
final class CircuitBody {
    /** A place takes ten times the memory of its gate, so only this many of the leading gates keep theirs. */
    private static final int PLACED_GATES = 1 << 16;

    private final Dimension dimension;
    private final CircuitRegister register;
    private final ReadOptions options;
    private final Recorder recorder;
    private final RepeatBlocks blocks;
    private final List<Piece> leadingPlaces = new ArrayList<>();
    private Circuit.@Nullable Builder leadingGates;

    CircuitBody(Dimension dimension, @Nullable Piece statedWidth, ReadOptions options) {
        this.dimension = dimension;
        this.register = new CircuitRegister(dimension, statedWidth);
        this.options = options;
        this.recorder = new Recorder(dimension, options, Span.NOWHERE);
        this.blocks = new RepeatBlocks(recorder);
        this.leadingGates = Circuit.builder(dimension, 0);
    }

    /** Reads the line that starts with a word: {@code NAME[tag] rest}, or the brace that ends a block. */
    void read(Piece word) {
        int end = word.start();
        while (end < word.end() && word.line().text().charAt(end) != '[') end++;
        Piece name = word.line().piece(word.start(), end);
        Gate gate = GateNames.find(name);
        StepKeyword keyword = gate == null ? StepKeyword.find(name) : null;
        if (gate == null && keyword == null && !word.is("}")) throw GateNames.unknown(word);
        Piece tag = Quoting.TAG.find(name.line(), name.end());
        if (gate != null) {
            gate(gate, name, tag);
            return;
        }
        if (keyword != null && keyword.isResetOrMeasurement() && !options.keepsSteps()) {
            throw name.refusal(
                    Kind.NOT_CLIFFORD,
                    name.quoted() + " is not a Clifford unitary",
                    "Keep only the gates of the part that you want to read.");
        }
        StepScanner in = new StepScanner(keyword == null ? name : tag, keyword == null ? "}" : keyword.example);
        if (keyword == null) {
            blocks.close(name);
        } else if (keyword == StepKeyword.REPEAT) {
            endLeadingGates();
            blocks.open(name, Quoting.TAG.unquote(tag), in.word());
            in.expect('{');
        } else {
            Step step = new StepParser(in, register, recorder).step(keyword);
            in.expectEnd();
            at(name, tag).addChecked(step);
        }
        in.expectEnd();
    }

    private void gate(Gate gate, Piece name, Piece tag) {
        GateLine parsed = GateLine.parse(gate, tag.isEmpty() ? name : tag, dimension);
        int first = register.index(parsed.first());
        int second = gate.arity() == 1 ? Operation.NONE : register.index(parsed.second());
        if (first == second) {
            throw parsed.second()
                    .refusal(
                            Kind.RANGE,
                            "`" + gate + "` has qudit " + first + " twice",
                            "Give it two different qudits.");
        }
        if (parsed.hasCondition()) {
            int power = parsed.power();
            SparsePauli pauli =
                    SparsePauli.single(dimension, first, gate == Gate.X ? power : 0, gate == Gate.Z ? power : 0);
            StepScanner in = new StepScanner(parsed.first(), gate + " 0 if m3");
            Step step = new StepParser(in, register, recorder).controlled(pauli);
            in.expectEnd();
            at(name, tag).addChecked(step);
            return;
        }
        Operation operation = new Operation(gate, parsed.power(), first, second);
        if (leadingGates == null || !tag.isEmpty()) {
            at(name, tag).gate(operation);
        } else if (parsed.power() != 0) {
            leadingGates.widen(register.qudits()).add(operation);
            if (leadingPlaces.size() < PLACED_GATES && options.keepsSteps()) leadingPlaces.add(name);
        }
    }

    /** The recorder, made ready for the step on a line that has been read. */
    private Recorder at(Piece name, Piece tag) {
        endLeadingGates();
        recorder.widen(register.qudits());
        return recorder.at(name::span, Quoting.TAG.unquote(tag));
    }

    private void endLeadingGates() {
        if (leadingGates == null) return;
        List<Operation> gates = leadingGates.build().gates();
        leadingGates = null;
        for (int i = 0; i < gates.size(); i++) {
            recorder.at(i < leadingPlaces.size() ? leadingPlaces.get(i)::span : () -> Span.NOWHERE);
            recorder.gate(gates.get(i));
        }
    }

    /** @param dataLine the words of the line {@code data}, or none */
    Content finish(List<Piece> dataLine) {
        blocks.requireClosed();
        Optional<List<Integer>> data = dataLine.isEmpty()
                ? Optional.empty()
                : Optional.of(register.inputs(dataLine.subList(1, dataLine.size())));
        if (leadingGates == null) {
            recorder.widen(register.qudits());
            return recorder.finish(data);
        }
        Circuit circuit = leadingGates.widen(register.qudits()).build();
        return Content.of(data.map(circuit::withData).orElse(circuit));
    }
}
