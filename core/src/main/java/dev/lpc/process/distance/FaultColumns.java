package dev.lpc.process.distance;

import dev.lpc.process.faults.Shifts;
import dev.lpc.runtime.Cancellation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The different ways in which one fault shifts a sector's sums.
 *
 * @param isComplete whether every case is listed; if they are too many, a span has only its generators here
 */
record FaultColumns(List<Column> columns, boolean isComplete) {
    /** @param members the cases with these shifts, or just one if it is in a span, which is as good as any other */
    record Column(Shifts seen, List<FaultFamily.Member> members) {
        boolean isInSpan() {
            return members.get(0).family().isSpan();
        }
    }

    static FaultColumns of(FaultSector sector, long mostCases) {
        int d = sector.dimension.value();
        double cases = sector.families.stream()
                .mapToDouble(family -> family.isSpan() ? Math.pow(d, family.size()) - 1 : 0)
                .sum();
        boolean isComplete = cases <= mostCases;
        Map<Shifts, Column> columns = new LinkedHashMap<>();
        for (FaultFamily family : sector.families) {
            Cancellation.check();
            for (FaultFamily.Member member : members(family, isComplete && family.isSpan() ? d : 0)) {
                Shifts seen = member.seen(sector.dimension);
                if (seen.isEmpty()) continue;
                Column column = columns.computeIfAbsent(seen, key -> new Column(key, new ArrayList<>(1)));
                if (column.members.isEmpty() || !column.isInSpan()) column.members.add(member);
            }
        }
        return new FaultColumns(List.copyOf(columns.values()), isComplete);
    }

    /** The generators, or with a modulus all their combinations. */
    private static List<FaultFamily.Member> members(FaultFamily family, int modulus) {
        List<FaultFamily.Member> members = new ArrayList<>();
        for (int i = 0; i < family.size(); i++) {
            int earlier = members.size();
            members.add(family.generator(i));
            for (int power = 1; power < modulus; power++) {
                for (int j = power == 1 ? 0 : -1; j < earlier; j++) {
                    int[] powers = j < 0
                            ? new int[family.size()]
                            : members.get(j).powers().clone();
                    powers[i] = power;
                    members.add(new FaultFamily.Member(family, powers));
                }
            }
        }
        return members;
    }
}
