package dev.lpc.circuit;

import dev.lpc.runtime.Cancellation;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Operations at thirteen bytes each. They lie in pages, so that growing to tens of millions never copies them or needs
 * one huge array. To users it is an unmodifiable list.
 */
final class OperationList extends AbstractList<Operation> implements RandomAccess {
    static final int PAGE = 1 << 14;

    /** An operation's operands are its power, its first qudit and its second. */
    static final int INTS = 3;

    private static final Gate[] GATES = Gate.values();
    private static final int FIRST_PAGE = 16;

    /** On the widest registers a whole page takes seconds, which is too long to wait for an interrupt. */
    private static final int GATES_PER_CHECK = 256;

    private final List<int[]> operands;
    private final List<byte[]> gates;
    private int size;

    OperationList() {
        this(List.of(), List.of(), 0);
    }

    private OperationList(List<int[]> operands, List<byte[]> gates, int size) {
        this.operands = new ArrayList<>(operands);
        this.gates = new ArrayList<>(gates);
        this.size = size;
    }

    /** The operations so far. It shares the pages, which is safe because they are only ever appended to. */
    OperationList snapshot() {
        return new OperationList(operands, gates, size);
    }

    void append(Gate gate, int power, int first, int second) {
        int page = size / PAGE;
        int slot = size % PAGE;
        if (slot == 0 || slot == gates.get(page).length) makeRoom(page, slot);
        gates.get(page)[slot] = code(gate);
        int[] ints = operands.get(page);
        ints[INTS * slot] = power;
        ints[INTS * slot + 1] = first;
        ints[INTS * slot + 2] = second;
        size = Math.incrementExact(size);
    }

    @SuppressWarnings("EnumOrdinal") // The code never leaves this package.
    static byte code(Gate gate) {
        return (byte) gate.ordinal();
    }

    /** It is called only when needed, which keeps the JIT from compiling it into every reader. */
    private void makeRoom(int page, int slot) {
        if (slot == 0) {
            int capacity = page == 0 ? FIRST_PAGE : PAGE;
            gates.add(new byte[capacity]);
            operands.add(new int[INTS * capacity]);
        } else {
            gates.set(page, Arrays.copyOf(gates.get(page), 2 * slot));
            operands.set(page, Arrays.copyOf(operands.get(page), 2 * INTS * slot));
        }
    }

    /** Reads the first {@code count} operations of a page, which it must not change. */
    @FunctionalInterface
    interface PageReader {
        void read(byte[] codes, int[] operands, int count);
    }

    int pages() {
        return gates.size();
    }

    void read(int fromPage, int toPage, PageReader reader) {
        for (int page = fromPage; page < toPage; page++) {
            Cancellation.check();
            reader.read(gates.get(page), operands.get(page), Math.min(PAGE, size - page * PAGE));
        }
    }

    /** Applies every operation, straight from the pages. */
    void applyTo(Columns columns) {
        read(0, pages(), (codes, ints, count) -> applyPage(columns, codes, ints, count));
    }

    private static void applyPage(Columns columns, byte[] codes, int[] ints, int count) {
        for (int slot = 0; slot < count; slot++) {
            if (slot % GATES_PER_CHECK == 0) Cancellation.check();
            columns.apply(GATES[codes[slot]], ints[INTS * slot], ints[INTS * slot + 1], ints[INTS * slot + 2]);
        }
    }

    @Override
    public Operation get(int index) {
        Objects.checkIndex(index, size);
        int slot = index % PAGE;
        int[] ints = operands.get(index / PAGE);
        Gate gate = GATES[gates.get(index / PAGE)[slot]];
        return new Operation(gate, ints[INTS * slot], ints[INTS * slot + 1], ints[INTS * slot + 2]);
    }

    @Override
    public int size() {
        return size;
    }
}
