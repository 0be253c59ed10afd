package dev.lpc.process;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.synthesis.Synthesizer;
import dev.lpc.synthesis.options.Effort;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** Spells a small Clifford in our gates, for a gate that is known only by what it does. */
public final class ShortCircuits {
    private ShortCircuits() {}

    /** A circuit for a square Clifford of any dimension. On one qubit it is a shortest one. */
    public static Circuit of(Clifford clifford) {
        Circuit word = clifford.outputs() == 1 && clifford.dimension().value() == 2
                ? oneQubit().get(clifford)
                : null;
        return word != null
                ? word
                : Synthesizer.standard().withEffort(Effort.FAST).synthesize(clifford);
    }

    /** One gate, on qudits 0 and 1 or on qudit 0 alone. */
    public static Circuit of(Gate gate, int power, Dimension dimension) {
        Operation operation = new Operation(gate, power, 0, gate.arity() == 1 ? Operation.NONE : 1);
        return Circuit.builder(dimension, gate.arity()).add(operation).build();
    }

    /** The 24 Cliffords on one qubit, each with a shortest circuit, shortest first. */
    public static Map<Clifford, Circuit> oneQubit() {
        return OneQubit.WORDS;
    }

    /** Holds the table, so that it is built on first use. */
    private static final class OneQubit {
        static final Map<Clifford, Circuit> WORDS = search(List.of(
                new Operation(Gate.F, 1, 0, Operation.NONE),
                new Operation(Gate.S, 1, 0, Operation.NONE),
                new Operation(Gate.S, 3, 0, Operation.NONE),
                new Operation(Gate.X, 1, 0, Operation.NONE),
                new Operation(Gate.Z, 1, 0, Operation.NONE)));

        private static Map<Clifford, Circuit> search(List<Operation> letters) {
            Map<Clifford, Circuit> words = new LinkedHashMap<>();
            Queue<Circuit> open = new ArrayDeque<>();
            open.add(Circuit.builder(Dimension.QUBIT, 1).build());
            while (!open.isEmpty()) {
                Circuit word = open.remove();
                if (words.putIfAbsent(word.toClifford(), word) == null) {
                    for (Operation letter : letters) {
                        Circuit.Builder longer = Circuit.builder(Dimension.QUBIT, 1);
                        word.gates().forEach(longer::add);
                        open.add(longer.add(letter).build());
                    }
                }
            }
            return Collections.unmodifiableMap(words);
        }
    }
}
