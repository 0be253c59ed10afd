package dev.lpc.eval;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.Pauli;
import dev.lpc.algebra.QuditSubset;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Operation;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.NoiseStep;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.UnitaryStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What needs the steps of a process to be unitary: {@code undo} and {@code toClifford}. */
final class Unitaries {
    private Unitaries() {}

    /** A unitary step by its images on the qudits that it names. */
    static UnitaryStep.ByImages byImages(UnitaryStep step, Dimension dimension) {
        if (step instanceof UnitaryStep.ByImages given) return given;
        int[] qudits = step.qudits().distinct().sorted().toArray();
        int[] places = new int[qudits.length == 0 ? 0 : qudits[qudits.length - 1] + 1];
        for (int i = 0; i < qudits.length; i++) places[qudits[i]] = i;
        Circuit.Builder circuit = Circuit.builder(dimension, qudits.length);
        for (Operation gate : step.gates()) circuit.add(gate.on(places));
        return new UnitaryStep.ByImages(
                circuit.build().toClifford(), Arrays.stream(qudits).boxed().toList());
    }

    /** A square Clifford on some qudits, as a step on those of them that it moves. */
    static UnitaryStep.ByImages onMoved(Clifford clifford, List<Integer> targets) {
        int width = clifford.outputs();
        QuditSubset moved = new QuditSubset(
                width,
                IntStream.range(0, 2 * width)
                        .filter(row -> !clifford.image(row).equals(Pauli.basis(clifford.dimension(), width, row)))
                        .map(row -> row / 2));
        if (moved.isWhole()) return new UnitaryStep.ByImages(clifford, targets);
        List<Pauli> images = moved.qudits()
                .flatMap(qudit -> IntStream.of(2 * qudit, 2 * qudit + 1))
                .mapToObj(row -> moved.restrict(clifford.image(row)))
                .toList();
        return new UnitaryStep.ByImages(
                Clifford.of(clifford.dimension(), moved.size(), images),
                moved.qudits().mapToObj(targets::get).toList());
    }

    static List<PlacedStep> undone(List<PlacedStep> steps, Dimension dimension, Span place) {
        List<PlacedStep> undone = new ArrayList<>();
        for (PlacedStep placed : steps) {
            if (placed.step() instanceof UnitaryStep step) {
                UnitaryStep.ByImages gate = byImages(step, dimension);
                undone.add(placed.with(new UnitaryStep.ByImages(gate.clifford().inverse(), gate.targets())));
            } else if (placed.step() instanceof Step.Repeat repeat) {
                undone.add(placed.with(new Step.Repeat(repeat.count(), undone(repeat.body(), dimension, place))));
            } else {
                requireIdle(placed, place, "`undo` needs a unitary");
                undone.add(placed);
            }
        }
        Collections.reverse(undone);
        return undone;
    }

    static CliffordValue product(CallMachine machine, List<PlacedStep> steps, int width, Span place) {
        CliffordValue product = CliffordValue.identity(machine, width);
        for (PlacedStep placed : steps) {
            if (placed.step() instanceof UnitaryStep step) {
                UnitaryStep.ByImages gate = byImages(step, machine.dimension());
                product =
                        product.then(CliffordValue.of(machine, gate.clifford()).on(gate.targets(), width));
            } else if (placed.step() instanceof Step.Repeat repeat) {
                product = product.then(
                        product(machine, repeat.body(), width, place).power(repeat.count()));
            } else {
                requireIdle(placed, place, "`toClifford` needs a Clifford");
            }
        }
        return product;
    }

    private static void requireIdle(PlacedStep placed, Span place, String need) {
        Step step = placed.step();
        if (step instanceof Step.Tick || step instanceof Remark) return;
        Diagnostic error = Diagnostic.error(Kind.NOT_CLIFFORD, place, need + ", but this has " + step.description())
                .withRelated(placed.spanOr(place), "this is " + step.description());
        throw new DiagnosticException(
                step instanceof NoiseStep ? error.withHint("`noiseless p` is p without its noise.") : error);
    }
}
