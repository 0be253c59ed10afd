package dev.lpc.codes;

import dev.lpc.algebra.Pauli;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Splits Paulis into their X and Z parts. */
final class CssParts {
    private CssParts() {}

    static Pauli x(Pauli pauli) {
        return part(pauli, 1, 0);
    }

    static Pauli z(Pauli pauli) {
        return part(pauli, 0, 1);
    }

    private static Pauli part(Pauli pauli, int x, int z) {
        Pauli.Builder part = Pauli.builder(pauli.dimension(), pauli.qudits());
        for (int qudit = pauli.nextSupport(0); qudit >= 0; qudit = pauli.nextSupport(qudit + 1)) {
            part.set(qudit, x * pauli.x(qudit), z * pauli.z(qudit));
        }
        return part.build();
    }

    /**
     * Turns the logical operators of a CSS code into ones whose X has only X factors and whose Z only Z factors, by
     * pairing their parts off. If d has two prime factors, there may be no pair to start from.
     */
    static Optional<List<Pauli>> separate(List<Pauli> logicals) {
        List<Pauli> xs = new ArrayList<>(logicals.stream().map(CssParts::x).toList());
        List<Pauli> zs = new ArrayList<>(logicals.stream().map(CssParts::z).toList());
        List<Pauli> separated = new ArrayList<>();
        for (int i = 0; i < xs.size(); i++) {
            Pauli x = xs.get(i);
            Optional<Pauli> partner = zs.stream()
                    .filter(candidate -> x.dimension().isUnit(candidate.omega(x)))
                    .findFirst();
            if (partner.isPresent()) {
                Pauli z = partner.get().pow(x.dimension().invert(partner.get().omega(x)));
                xs.replaceAll(other -> other.star(x.pow(-z.omega(other))));
                zs.replaceAll(other -> other.star(z.pow(-other.omega(x))));
                separated.addAll(List.of(x, z));
            }
        }
        return separated.size() == logicals.size() ? Optional.of(List.copyOf(separated)) : Optional.empty();
    }
}
