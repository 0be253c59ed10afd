package dev.lpc.codes.distance;

/**
 * Rules out one weight after another by asking, for each set of that many qudits, whether a logical word fits on it.
 * That is linear algebra, so the cost does not grow with the dimension.
 */
final class RegionSearch {
    /** The steps that an operation on a row takes beyond its length. */
    private static final int ROW_OVERHEAD = 4;

    private final Sector sector;
    private final Bracket bracket;

    private RegionSearch(Sector sector, Bracket bracket) {
        this.sector = sector;
        this.bracket = bracket;
    }

    static void narrow(Sector sector, Bracket bracket, long steps) {
        RegionSearch search = new RegionSearch(sector, bracket);
        while (!bracket.isClosed() && search.cost(bracket.lower()) <= steps) {
            int weight = bracket.lower();
            if (!search.finds(new long[sector.checks][], 0, weight)) bracket.raise(weight + 1);
        }
    }

    private double cost(int weight) {
        double sets = 1;
        for (int i = 0; i < weight; i++) sets = sets * (sector.qudits + 1 - i) / (i + 1);
        int eliminations = sector.width * sector.width * weight;
        return sets * ((double) eliminations * (sector.rowLength() + ROW_OVERHEAD) + sector.checks);
    }

    /** Tries each way to add {@code missing} qudits to a region, whose rows are filed under their first check. */
    private boolean finds(long[][] region, int from, int missing) {
        for (int qudit = from; qudit + missing <= sector.qudits; qudit++) {
            long[][] larger = region.clone();
            for (int i = 0; i < sector.width; i++) {
                if (insert(larger, sector.columns[qudit * sector.width + i].clone())) return true;
            }
            if (missing > 1 && finds(larger, qudit + 1, missing - 1)) return true;
        }
        return false;
    }

    /**
     * Adds a row, and tells whether that makes a logical word. The rows stay in Howell form: a multiple of one that
     * vanishes at its first check is a combination of later rows and of words already seen.
     */
    private boolean insert(long[][] region, long[] added) {
        long[] row = added;
        int lane = sector.kernel.nextNonZero(row, 0);
        while (lane >= 0 && lane < sector.checks) {
            long[] pivot = region[lane];
            if (pivot == null) {
                sector.normalize(row, lane);
                region[lane] = row;
                int leading = sector.kernel.get(row, lane);
                if (leading == 1) return false;
                row = row.clone();
                sector.kernel.scale(row, sector.modulus / leading);
            } else if (sector.kernel.get(row, lane) % sector.kernel.get(pivot, lane) == 0) {
                sector.clear(row, pivot, lane);
            } else {
                sector.normalize(row, lane);
                region[lane] = row;
                row = pivot.clone();
            }
            lane = sector.kernel.nextNonZero(row, lane);
        }
        bracket.offer(row);
        return sector.isLogical(row);
    }
}
