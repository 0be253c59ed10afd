package dev.lpc.formats.picture.layout;

import dev.lpc.algebra.SparsePauli;
import dev.lpc.algebra.SparsePauli.OnQudit;
import dev.lpc.formats.picture.layout.StepSymbol.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Regroups layers that only measure commuting products, such as a code's checks. Those can run at once although they
 * share qudits, so a panel takes all of one basis, and not a few each of a hundred panels.
 */
final class CommutingProducts {
    /** A shorter product has no inside for its label. */
    private static final int LEAST_WEIGHT = 3;

    private record Factor(int product, int x, int z) {}

    private record ProductGroup(
            String basis, List<StepSymbol> symbols, Map<Integer, WireMark> marks, Set<List<WireMark>> shapes) {}

    private final List<List<StepSymbol>> regrouped = new ArrayList<>();

    /** The groups of the present run of layers, and the factors of its products by qudit. */
    private final List<ProductGroup> groups = new ArrayList<>();

    private final Map<Integer, List<Factor>> factors = new HashMap<>();
    private int products;

    private CommutingProducts() {}

    static List<List<StepSymbol>> regroup(List<List<StepSymbol>> layers) {
        CommutingProducts pass = new CommutingProducts();
        layers.forEach(pass::add);
        return pass.regrouped;
    }

    private void add(List<StepSymbol> layer) {
        List<StepSymbol> timed = layer.stream()
                .filter(symbol -> symbol.role() != Role.NOISE && symbol.role() != Role.CLAIM)
                .toList();
        boolean hasOnlyProducts = !timed.isEmpty()
                && timed.stream()
                        .allMatch(symbol ->
                                symbol.measured().isPresent() && symbol.marks().size() >= LEAST_WEIGHT);
        if (!hasOnlyProducts
                || !timed.stream().allMatch(symbol -> commutes(symbol.measured().orElseThrow()))) {
            groups.clear();
            factors.clear();
        }
        if (!hasOnlyProducts) {
            regrouped.add(layer);
            return;
        }
        timed.forEach(this::place);
        layer.stream().filter(symbol -> symbol.role() == Role.NOISE).forEach(groups.get(0).symbols::add);
    }

    private boolean commutes(SparsePauli pauli) {
        Map<Integer, Long> omegas = new HashMap<>();
        for (OnQudit own : pauli.factors()) {
            for (Factor other : factors.getOrDefault(own.qudit(), List.of())) {
                long omega = pauli.dimension().reduce((long) own.x() * other.z - (long) own.z() * other.x);
                omegas.merge(other.product, omega, Long::sum);
            }
        }
        return omegas.values().stream().allMatch(omega -> pauli.dimension().reduce(omega) == 0);
    }

    private void place(StepSymbol product) {
        for (OnQudit own : product.measured().orElseThrow().factors()) {
            factors.computeIfAbsent(own.qudit(), unused -> new ArrayList<>())
                    .add(new Factor(products, own.x(), own.z()));
        }
        products++;
        List<String> letters =
                product.marks().stream().map(WireMark::letter).distinct().toList();
        String basis = letters.size() == 1 ? letters.get(0) : "mixed";
        ProductGroup group = groups.stream()
                .filter(each -> each.basis.equals(basis)
                        && !each.shapes.contains(product.marks())
                        && product.marks().stream()
                                .allMatch(mark -> mark.equals(each.marks.getOrDefault(mark.wire(), mark))))
                .findFirst()
                .orElseGet(() -> newGroup(basis));
        group.symbols.add(product);
        group.shapes.add(product.marks());
        for (WireMark mark : product.marks()) group.marks.put(mark.wire(), mark);
    }

    private ProductGroup newGroup(String basis) {
        ProductGroup group = new ProductGroup(basis, new ArrayList<>(), new HashMap<>(), new HashSet<>());
        groups.add(group);
        regrouped.add(group.symbols);
        return group;
    }
}
