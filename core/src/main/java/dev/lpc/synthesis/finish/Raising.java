package dev.lpc.synthesis.finish;

import dev.lpc.circuit.Circuit;
import dev.lpc.circuit.Gate;
import dev.lpc.circuit.Operation;
import dev.lpc.synthesis.finish.Words.Step;
import dev.lpc.synthesis.symplectic.Block;
import dev.lpc.synthesis.symplectic.Coupling;
import dev.lpc.synthesis.symplectic.Letter;
import dev.lpc.synthesis.symplectic.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The opposite of {@link Lowering}: reads a circuit backwards as couplings, with the same two-qudit count and depth. */
public final class Raising {
    private final Plane plane;
    private final Words words;
    private final List<Coupling> couplings = new ArrayList<>();

    /** For each qudit, the one-qudit gates from the current place to the end of the circuit. */
    private final Block[] frames;

    private Raising(Circuit circuit) {
        plane = new Plane(circuit.dimension());
        words = new Words(plane);
        frames = new Block[circuit.qudits()];
        Arrays.fill(frames, Block.IDENTITY);
    }

    /** Couplings that solve the circuit's Clifford. */
    public static List<Coupling> raise(Circuit circuit) {
        Raising raising = new Raising(circuit);
        for (int i = circuit.size() - 1; i >= 0; i--) {
            raising.undo(circuit.gates().get(i));
        }
        return raising.couplings;
    }

    private void undo(Operation gate) {
        int a = gate.first();
        int b = gate.second();
        switch (gate.gate()) {
            case X, Z -> {}
            case F, S -> turn(a, new Step(gate.gate(), gate.power()));
            case SUM -> couple(a, b, plane.letter(-gate.power(), 0));
            case CZ -> couple(a, b, plane.letter(0, -gate.power()));
            case SWAP -> {
                // Three SUMs take |a,b> to |-b,a>, and F² takes the sign away.
                turn(a, new Step(Gate.F, 2));
                couple(a, b, plane.letter(-1, 0));
                couple(b, a, Letter.X);
                couple(a, b, plane.letter(-1, 0));
            }
        }
    }

    private void turn(int qudit, Step step) {
        frames[qudit] = plane.then(words.action(step), frames[qudit]);
    }

    private void couple(int control, int target, Letter letter) {
        couplings.add(new Coupling(control, frames[control].ofZ(), target, plane.apply(frames[target], letter)));
    }
}
