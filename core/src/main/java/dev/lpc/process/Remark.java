package dev.lpc.process;

import java.util.List;
import java.util.stream.IntStream;

/** A step that does nothing, and is kept for pictures and for other tools. */
public sealed interface Remark extends Step {
    @Override
    default <X extends Exception> void accept(Visitor<X> visitor) throws X {
        visitor.remark(this);
    }

    /** Says where a qudit is, before the shifts so far are added. */
    record Position(int qudit, List<Double> coordinates) implements Remark {
        public Position {
            coordinates = List.copyOf(coordinates);
        }

        @Override
        public Step on(int[] places) {
            return new Position(places[qudit], coordinates);
        }

        @Override
        public IntStream qudits() {
            return IntStream.of(qudit);
        }

        @Override
        public String description() {
            return "a qudit's coordinates";
        }
    }

    /** Adds to the coordinates of all later qudits and detectors. */
    record Shift(List<Double> offsets) implements Remark {
        public Shift {
            offsets = List.copyOf(offsets);
        }

        @Override
        public Step on(int[] places) {
            return this;
        }

        @Override
        public IntStream qudits() {
            return IntStream.empty();
        }

        @Override
        public String description() {
            return "a shift of coordinates";
        }
    }

    /** Marks noise on one or two qudits that only another tool applies, such as leakage. Stim calls it I_ERROR. */
    record ForeignNoise(List<Double> probabilities, List<Integer> targets) implements Remark {
        public ForeignNoise {
            probabilities = List.copyOf(probabilities);
            targets = List.copyOf(targets);
        }

        @Override
        public Step on(int[] places) {
            return new ForeignNoise(
                    probabilities, targets.stream().map(qudit -> places[qudit]).toList());
        }

        @Override
        public IntStream qudits() {
            return targets.stream().mapToInt(Integer::intValue);
        }

        @Override
        public String description() {
            return "a mark for another tool's noise";
        }
    }
}
