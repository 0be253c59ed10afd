package dev.lpc.api;

import dev.lpc.Internal;
import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.codes.StabilizerCode;
import dev.lpc.codes.encoding.Encoders;
import dev.lpc.codes.gates.LogicalGates;
import dev.lpc.codes.syndrome.Syndromes;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.formats.codes.CodeFile;
import dev.lpc.formats.spi.Content;
import dev.lpc.process.QuantumProcess;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.LogicalState;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A circuit that is to be found for a code.
 *
 * @hidden
 */
@Internal
public final class CodeTask {
    final Origin origin;
    final Dimension dimension;
    final boolean measures;
    final Function<Synthesizer, Content> search;

    private CodeTask(Code code, Origin origin, boolean measures, Function<Synthesizer, Content> search) {
        this.origin = origin;
        this.dimension = code.dimension();
        this.measures = measures;
        this.search = search;
    }

    public static CodeTask encoder(Code code, LogicalState state) {
        if (!code.stabilizers().isFree()) throw new DiagnosticException(notFree(code.file()));
        return new CodeTask(
                code,
                code.origin().about("Encoder"),
                false,
                synthesizer -> Content.of(Encoders.encode(code.stabilizers(), synthesizer, state)));
    }

    /**
     * @param measures whether the ancillas are reset first and measured last
     * @param optimizes whether gates may join any qudits, as they must on a device
     */
    public static CodeTask syndrome(Code code, boolean measures, boolean optimizes) {
        return new CodeTask(code, code.origin().about("Syndrome circuit"), measures, synthesizer -> {
            Circuit direct = Syndromes.circuit(code.stabilizers(), synthesizer.entangler(), synthesizer.search());
            boolean isSearched = optimizes || synthesizer.connectivity().isPresent();
            Circuit circuit = isSearched ? synthesizer.optimize(direct) : direct;
            return measures
                    ? Content.of(
                            QuantumProcess.measuring(circuit, code.generators().size()))
                    : Content.of(circuit);
        });
    }

    public static CodeTask logicalGate(Code code, Specification gate) {
        Clifford logical = new CodeOperand(code, gate).logicalGate();
        return new CodeTask(
                code,
                code.origin().about("Logical gate").and(gate.origin()),
                false,
                synthesizer -> Content.of(LogicalGates.realize(code.stabilizers(), logical, synthesizer)));
    }

    private static Diagnostic notFree(CodeFile file) {
        StabilizerCode code = file.code();
        int d = code.dimension().value();
        Set<Integer> redundant = code.redundant().keySet();
        int[] needed = IntStream.range(0, code.generators().size())
                .filter(i -> !redundant.contains(i))
                .toArray();
        OptionalInt low = IntStream.of(needed)
                .filter(i -> code.generators().get(i).order() < d)
                .findFirst();
        String culprit = low.isPresent()
                ? "this generator has order "
                        + code.generators().get(low.getAsInt()).order() + ", which is"
                : "a product of the generators up to here has an order";
        Span at = file.generators().get(low.orElse(needed[needed.length - 1]));
        return Diagnostic.error(Kind.INPUT, at, "no Clifford encodes this code: " + culprit + " below d = " + d)
                .withNote("The group is not free. An encoder turns each ancilla's Z into a generator, and Z has order "
                        + d + ".")
                .withHint("`lpc code info` gives the size of the code space, and `lpc code syndrome` its checks.");
    }
}
