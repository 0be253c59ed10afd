package dev.lpc.process.distance;

import dev.lpc.algebra.Dimension;
import dev.lpc.process.faults.Shifts;
import java.util.Arrays;
import java.util.List;

/**
 * Some cases at one site.
 *
 * @param seen each generator's shifts, as a sector sees and numbers them
 * @param isSpan whether every combination of the generators is a case; if not, the one generator is the only case
 */
record FaultFamily(List<CircuitFault> generators, List<Shifts> seen, boolean isSpan) {
    /** A combination of a family's generators. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Member(FaultFamily family, int[] powers) {
        Shifts seen(Dimension dimension) {
            Shifts total = Shifts.NONE;
            for (int i = 0; i < powers.length; i++) total = total.plus(family.seen.get(i), powers[i], dimension);
            return total;
        }

        CircuitFault fault() {
            CircuitFault total = family.generators.get(0).times(powers[0]);
            for (int i = 1; i < powers.length; i++) total = total.plus(family.generators.get(i), powers[i]);
            return total;
        }

        Member times(int factor, Dimension dimension) {
            return new Member(
                    family,
                    Arrays.stream(powers)
                            .map(power -> dimension.reduce((long) power * factor))
                            .toArray());
        }
    }

    int size() {
        return generators.size();
    }

    int choice() {
        return generators.get(0).site().choice();
    }

    /** Whether the sector sees all that the cases shift. It does for every span. */
    boolean isSeenWhole() {
        return seen.get(0).size() == generators.get(0).shifts().size();
    }

    Member generator(int index) {
        int[] powers = new int[size()];
        powers[index] = 1;
        return new Member(this, powers);
    }
}
