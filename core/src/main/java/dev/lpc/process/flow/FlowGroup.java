package dev.lpc.process.flow;

import dev.lpc.runtime.Cancellation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** All flows of a process, by generators whose Paulis are in reduced Howell form, and checks. */
final class FlowGroup {
    final CheckBasis checks;
    private final int d;
    private final SortedMap<Integer, FlowRow> byFirstKey = new TreeMap<>();

    FlowGroup(int d, List<FlowRow> rows, CheckBasis checks) {
        this.d = d;
        this.checks = checks;
        for (FlowRow row : rows) byFirstKey.put(row.paulis().key(0), row);
    }

    /** Generators, with the checks last. */
    List<FlowRow> rows() {
        List<FlowRow> rows = new ArrayList<>(byFirstKey.values());
        for (SparseVector check : checks.checks()) rows.add(FlowRow.check(check));
        return rows;
    }

    /** The same group, by generators that depend on nothing else. */
    FlowGroup canonical() {
        CheckBasis reduced = checks.canonical();
        List<FlowRow> rows = byFirstKey.values().stream()
                .map(row -> new FlowRow(row.paulis(), reduced.remainder(row.form())))
                .toList();
        return new FlowGroup(d, rows, reduced);
    }

    /** A form that the group has with these Paulis, if it has any. */
    Optional<SparseVector> formOf(SparseVector paulis) {
        FlowRow product = FlowRow.check(SparseVector.ZERO);
        for (SparseVector rest = paulis; !rest.isZero(); rest = paulis.plus(product.paulis(), -1, d)) {
            Cancellation.check();
            FlowRow pivot = byFirstKey.get(rest.key(0));
            if (pivot == null || rest.value(0) % pivot.paulis().value(0) != 0) return Optional.empty();
            if (pivot.paulis().equals(paulis)) return Optional.of(pivot.form());
            product = product.plus(pivot, rest.value(0) / pivot.paulis().value(0), d);
        }
        return Optional.of(product.form());
    }

    /** How many flows there are, up to the phases of their Paulis. */
    BigInteger order() {
        BigInteger order = BigInteger.ONE;
        for (FlowRow row : rows()) {
            int pivot = row.paulis().isZero()
                    ? row.form().lastValue()
                    : row.paulis().value(0);
            order = order.multiply(BigInteger.valueOf(d / pivot));
        }
        return order;
    }

    boolean contains(FlowRow row) {
        return formOf(row.paulis())
                .filter(form -> checks.remainder(row.form().plus(form, -1, d)).isZero())
                .isPresent();
    }
}
