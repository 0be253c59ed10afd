package dev.lpc.bench;

import dev.lpc.algebra.Pauli;
import dev.lpc.codes.StabilizerCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Hides how a code was written, which should not matter to the size of its encoder. */
final class Scrambler {
    private Scrambler() {}

    /** The code with its qudits shuffled, and each generator multiplied by random powers of the others. */
    static StabilizerCode scramble(StabilizerCode code, long seed) {
        Random random = new Random(seed);
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, code.qudits()).boxed().toList());
        Collections.shuffle(places, random);
        List<Pauli> generators = new ArrayList<>(code.generators());
        Collections.shuffle(generators, random);
        for (int row = 0; row < generators.size(); row++) {
            for (int other = 0; other < generators.size(); other++) {
                Pauli factor = generators
                        .get(other)
                        .pow(random.nextInt(code.dimension().value()));
                if (other != row) generators.set(row, generators.get(row).star(factor));
            }
        }
        StabilizerCode.Builder scrambled = StabilizerCode.builder(code.dimension(), code.qudits());
        generators.forEach(generator -> scrambled.generator(moved(generator, places)));
        code.givenLogicals().forEach((row, logical) -> scrambled.logical(row, moved(logical, places)));
        return scrambled.build();
    }

    private static Pauli moved(Pauli pauli, List<Integer> places) {
        Pauli.Builder moved = Pauli.builder(pauli.dimension(), pauli.qudits()).phase(pauli.phase());
        for (int qudit = 0; qudit < pauli.qudits(); qudit++) {
            moved.set(places.get(qudit), pauli.x(qudit), pauli.z(qudit));
        }
        return moved.build();
    }
}
