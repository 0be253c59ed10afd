package dev.lpc.synthesis.rewrite;

import dev.lpc.algebra.kernel.Integers;
import dev.lpc.synthesis.symplectic.Block;
import dev.lpc.synthesis.symplectic.Coupling;
import dev.lpc.synthesis.symplectic.Letter;
import dev.lpc.synthesis.symplectic.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Merges couplings in one pass, in any dimension. Two on one pair become one, or none, if the first commutes with all
 * between them and their letters on either qudit are proportional.
 *
 * <p>The couplings on a qudit form a stack of <em>runs</em>, in each of which all letters are multiples of one axis.
 * A coupling commutes its way to the end if it is in the top run of both its qudits, so no search is needed.
 *
 * <p>Inputs may have millions of couplings, so all is kept in arrays. Coupling i has the <em>sides</em> 2i and 2i+1,
 * and a run is named after the side that opened it.
 */
final class Merger {
    private static final int NONE = -1;

    private final Plane plane;

    // By qudit: the top run, and the one-qudit gate that merges have left for later letters to pass through.
    private final int[] top;
    private final Block[] frames;

    // By side.
    private final int[] qudit;
    private final int[] x;
    private final int[] z;
    private final int[] run;

    // By run.
    private final int[] below;
    private final int[] members;

    private final BitSet kept = new BitSet();
    private final Map<Long, Integer> lastOnPair = new HashMap<>();
    private final int[] previousOnPair;

    private Merger(Plane plane, int qudits, int couplings) {
        this.plane = plane;
        top = new int[qudits];
        Arrays.fill(top, NONE);
        frames = new Block[qudits];
        Arrays.fill(frames, Block.IDENTITY);
        qudit = new int[2 * couplings];
        x = new int[2 * couplings];
        z = new int[2 * couplings];
        run = new int[2 * couplings];
        below = new int[2 * couplings];
        members = new int[2 * couplings];
        previousOnPair = new int[couplings];
    }

    /** Couplings that equal the given ones up to one-qudit gates at the end, and are neither more nor deeper. */
    static List<Coupling> merge(Plane plane, int qudits, List<Coupling> couplings) {
        Merger merger = new Merger(plane, qudits, couplings.size());
        int index = 0;
        for (Coupling coupling : couplings) {
            merger.add(index++, merger.throughFrames(coupling));
        }
        List<Coupling> merged = new ArrayList<>(merger.kept.cardinality());
        merger.kept.stream().forEach(i -> merged.add(merger.coupling(i)));
        return merged;
    }

    private Coupling throughFrames(Coupling c) {
        return new Coupling(c.a(), plane.apply(frames[c.a()], c.u()), c.b(), plane.apply(frames[c.b()], c.v()));
    }

    private void add(int index, Coupling coupling) {
        Coupling next = coupling.a() < coupling.b() ? coupling : flipped(coupling);
        long pair = (long) next.a() * top.length + next.b();
        while (plane.reduce((long) plane.content(next.u()) * plane.content(next.v())) != 0) {
            int last = lastOnPair.getOrDefault(pair, NONE);
            boolean movable = last != NONE && run[2 * last] == top[next.a()] && run[2 * last + 1] == top[next.b()];
            if (movable && continuesRun(next.a(), next.u())) {
                next = product(coupling(last), next);
            } else if (movable && continuesRun(next.b(), next.v())) {
                next = flipped(product(flipped(coupling(last)), flipped(next)));
            } else {
                push(2 * index, next.a(), next.u());
                push(2 * index + 1, next.b(), next.v());
                kept.set(index);
                previousOnPair[index] = last;
                lastOnPair.put(pair, index);
                return;
            }
            remove(2 * last);
            remove(2 * last + 1);
            kept.clear(last);
            lastOnPair.put(pair, previousOnPair[last]);
        }
    }

    /** With u the axis of qudit a, (u,v) and then (u,w) is (u,v+w) and then a shear along u by ω(w,v). */
    private Coupling product(Coupling first, Coupling second) {
        int a = first.a();
        Letter u = axis(top[a]);
        Letter dual = plane.dual(u);
        Letter v = plane.scale(plane.omega(dual, first.u()), first.v());
        Letter w = plane.scale(plane.omega(dual, second.u()), second.v());
        Letter back = plane.scale(plane.omega(v, w), u);
        Block frame = frames[a];
        frames[a] = new Block(shear(frame.ofX(), u, back), shear(frame.ofZ(), u, back));
        return new Coupling(a, u, first.b(), sum(v, w));
    }

    private Letter shear(Letter p, Letter axis, Letter step) {
        return sum(p, plane.scale(plane.omega(axis, p), step));
    }

    private Letter sum(Letter p, Letter q) {
        return plane.letter((long) p.x() + q.x(), (long) p.z() + q.z());
    }

    private boolean continuesRun(int on, Letter letter) {
        return top[on] != NONE && plane.omega(axis(top[on]), letter) == 0;
    }

    /** A letter of content 1, so that whatever commutes with it is a multiple of it. */
    private Letter axis(int opener) {
        int common = Integers.gcd(x[opener], z[opener]);
        return new Letter(x[opener] / common, z[opener] / common);
    }

    private void push(int side, int on, Letter letter) {
        qudit[side] = on;
        x[side] = letter.x();
        z[side] = letter.z();
        if (!continuesRun(on, letter)) {
            below[side] = top[on];
            top[on] = side;
        }
        run[side] = top[on];
        members[run[side]]++;
    }

    private void remove(int side) {
        members[run[side]]--;
        if (members[run[side]] == 0) {
            top[qudit[side]] = below[run[side]];
        }
    }

    private Coupling coupling(int index) {
        int a = 2 * index;
        int b = a + 1;
        return new Coupling(qudit[a], new Letter(x[a], z[a]), qudit[b], new Letter(x[b], z[b]));
    }

    private static Coupling flipped(Coupling coupling) {
        return new Coupling(coupling.b(), coupling.v(), coupling.a(), coupling.u());
    }
}
