package dev.lpc.algebra.kernel;

/** A matrix over Z_2 that stays cut into {@link Slice}s, for eliminations, which add to every row many times. */
final class SlicedMatrix {
    /** The most vectors in one update: one for each bit of a selector. */
    static final int RANK = Integer.SIZE;

    private final int height;
    private final int words;

    /** Each panel has the same slice of every row, and its own table, so threads share nothing. */
    private final Slice[][] panels;

    private final SumTable[] tables;

    /** A copy of one or more rows. */
    SlicedMatrix(long[][] rows) {
        height = rows.length;
        words = rows[0].length;
        panels = new Slice[Slice.count(words)][];
        tables = new SumTable[panels.length];
        Tasks.run(panels.length, work(), panel -> {
            tables[panel] = new SumTable(panel * Slice.WORDS, false);
            panels[panel] = Slice.zeros(height);
            for (int i = 0; i < height; i++) {
                panels[panel][i].read(rows[i], panel * Slice.WORDS);
            }
        });
    }

    /** A copy of one row. */
    long[] row(int index) {
        long[] row = new long[words];
        for (int panel = 0; panel < panels.length; panel++) {
            panels[panel][index].addTo(row, panel * Slice.WORDS);
        }
        return row;
    }

    void setRow(int index, long[] row) {
        for (int panel = 0; panel < panels.length; panel++) {
            panels[panel][index].read(row, panel * Slice.WORDS);
        }
    }

    /** The same word of every row. */
    long[] wordOfEachRow(int word) {
        Slice[] panel = panels[word / Slice.WORDS];
        long[] column = new long[height];
        for (int i = 0; i < height; i++) {
            column[i] = panel[i].get(word % Slice.WORDS);
        }
        return column;
    }

    /** Adds {@code vectors[t]} to row i for each bit t of {@code selectors[i]}. */
    void addSelected(int[] selectors, long[][] vectors) {
        Tasks.run(panels.length, work(), panel -> {
            if (tables[panel].load(vectors, 0)) {
                BitMatrices.addSelected(panels[panel], selectors, tables[panel]);
            }
        });
    }

    private long work() {
        return (long) height * SumTable.GROUPS * words;
    }
}
