package dev.lpc.eval;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.algebra.kernel.Kernel;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.runtime.Cancellation;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes calls, keeps an evaluation within its limits, and knows which of the user's calls an error belongs to. */
final class CallMachine {
    static final int STEPS_PER_CALL = 4;

    private static final int STEPS_BETWEEN_CHECKS = 1 << 14;
    private static final int SAMPLED_ROWS = 8;
    private static final int ROW_OVERHEAD_BYTES = 64;
    private static final int BYTES_PER_STEP = 2048;

    /** A value with this many entries costs memory traffic, and is charged more for each. */
    private static final int BEYOND_CACHE = 1 << 20;

    private final Dimension dimension;
    private final Limits limits;
    private final SizeSweep sweep = new SizeSweep();
    private final double entryBytes;
    private final HeapGuard headroom = new HeapGuard();
    private final Span nowhere;
    private Span root;
    /** The innermost call in the user's text. */
    private @Nullable Span site;

    private long steps;
    private long nextCheck;
    private int depth;

    CallMachine(Dimension dimension, Limits limits, Source prelude) {
        this.dimension = dimension;
        this.limits = limits;
        this.entryBytes = (double) Kernel.of(dimension.value()).laneBits() / Byte.SIZE;
        this.nowhere = prelude.span(0, 0);
        this.root = nowhere;
    }

    Dimension dimension() {
        return dimension;
    }

    /** Begins the evaluation of what stands at this place, with full allowances. */
    void start(Span place) {
        root = place;
        site = null;
        steps = 0;
        nextCheck = 0;
        depth = 0;
    }

    /** Lets go of the text that was evaluated. */
    void stop() {
        start(nowhere);
    }

    /** The place, if it is in the user's text. */
    @Nullable
    Span ifUsers(Span place) {
        return place.source().isBuiltIn() ? null : place;
    }

    /** The place if it is in the user's text, or else the user's call that led there. */
    Span usersPlace(Span place) {
        return ifUsers(place) != null ? place : site == null ? root : site;
    }

    /** Calls a function from a place in the user's text, or from the prelude, and then each call that it ends in. */
    RuntimeValue call(RuntimeValue function, RuntimeValue[] arguments, @Nullable Span from) {
        Span caller = enter(from == null ? site : from);
        RuntimeValue result = apply(function, arguments);
        while (result instanceof RuntimeValue.TailCall next) {
            if (next.site != null) site = next.site;
            result = apply(next.function, next.arguments);
        }
        leave(caller);
        return result;
    }

    private RuntimeValue apply(RuntimeValue function, RuntimeValue[] arguments) {
        RuntimeValue.Closure closure = (RuntimeValue.Closure) function;
        spend(STEPS_PER_CALL + closure.slots() / 32);
        int missing = closure.missing();
        if (arguments.length == missing) return closure.run(arguments);
        if (arguments.length < missing) return closure.with(arguments);
        RuntimeValue next = call(closure, Arrays.copyOf(arguments, missing), null);
        return new RuntimeValue.TailCall(next, Arrays.copyOfRange(arguments, missing, arguments.length), null);
    }

    /** Goes one level deeper on behalf of a call, and returns what {@link #leave} needs. A failure need not leave. */
    @Nullable
    Span enter(@Nullable Span from) {
        Span caller = site;
        site = from;
        if (++depth > limits.depth()) {
            throw limit(
                    "the recursion is more than " + grouped(limits.depth()) + " calls deep",
                    "Check that it reaches a base case, or raise `--max-depth`.");
        }
        return caller;
    }

    void leave(@Nullable Span caller) {
        depth--;
        site = caller;
    }

    @Nullable
    Span site() {
        return site;
    }

    /** Counts work. A step is about as much as one small factor of a product. */
    void spend(long work) {
        steps += work;
        if (steps >= nextCheck) checkProgress();
    }

    /** Counts the work that went into a heavy value. */
    Sparse charged(Sparse value) {
        spend(value.size() < BEYOND_CACHE ? value.size() / 4 : 2L * value.size());
        return value;
    }

    private void checkProgress() {
        Cancellation.check();
        if (steps > limits.steps()) throw tooManySteps();
        if (steps > STEPS_BETWEEN_CHECKS) headroom.require();
        nextCheck = Math.min(steps + STEPS_BETWEEN_CHECKS, limits.steps());
    }

    /** Refuses a loop before it starts, if its rounds cost too much even at the least that each can cost. */
    void foresee(long rounds, int leastSteps) {
        if (!affords(rounds, leastSteps)) throw tooManySteps();
    }

    boolean affords(long rounds, int leastSteps) {
        return rounds <= Math.max(0, limits.steps() - steps) / leastSteps;
    }

    private DiagnosticException tooManySteps() {
        return new DiagnosticException(
                Diagnostic.error(Kind.LIMIT, root, "this takes more than " + grouped(limits.steps()) + " steps")
                        .withHint("Check that every recursion ends, or raise `--max-steps`."));
    }

    SizeSweep sweep() {
        return sweep;
    }

    /** A number of qudits, if it is within the limit. */
    int width(long qudits, Span place) {
        if (qudits <= limits.qudits()) return (int) qudits;
        String message = grouped(qudits) + " qudits are more than the limit of " + grouped(limits.qudits());
        throw new DiagnosticException(error(Kind.LIMIT, place, message).withHint("`--max-qudits` raises the limit."));
    }

    /** Pays for a new tableau, unless the memory cannot hold it beside the one that it is made from or checked against. */
    void reserveTableau(int inputs, int outputs) {
        double needed = 2 * (4.0 * inputs * outputs * entryBytes);
        requireMemory(needed, () -> "a Clifford on " + grouped(outputs) + " qudits");
        spend(32 + 2L * inputs + (long) inputs * outputs / 64);
    }

    void requireMemory(double bytes, Supplier<String> subject) {
        if (bytes <= (1 << 20) || bytes <= (double) Runtime.getRuntime().maxMemory()) return;
        throw limit(
                subject.get() + " needs about " + megabytes((long) bytes) + " of memory, and there are "
                        + megabytes(Runtime.getRuntime().maxMemory()),
                "Allow more memory, as in `LPC_JAVA_OPTS=-Xmx32g`.");
    }

    /** Pays for multiplying out the images of a tableau, so many times, in rows of this width. Dense ones cost most. */
    void payForProducts(int count, Clifford first, int width) {
        if (first.inputs() < SAMPLED_ROWS) return;
        long weight = 0;
        for (int i = 0; i < SAMPLED_ROWS; i++)
            weight += first.image((int) (2L * first.inputs() * i / SAMPLED_ROWS) ^ (i & 1))
                    .weight();
        payForFactors(count * 2.0 * first.inputs() * (double) weight / SAMPLED_ROWS, width);
    }

    /** Pays for so many products of dense square tableaux. */
    void payForDenseProducts(int count, int width) {
        payForFactors(count * 2.0 * width * width, width);
    }

    private void payForFactors(double factors, int width) {
        spend((long) (factors * (width * entryBytes + ROW_OVERHEAD_BYTES) / BYTES_PER_STEP));
    }

    DiagnosticException limit(String message, String hint) {
        return new DiagnosticException(Diagnostic.error(Kind.LIMIT, site == null ? root : site, message)
                .withHint(hint));
    }

    /** An error at a place and the call that led there. For a place in built-in text, the call alone is shown. */
    Diagnostic error(Kind kind, Span place, String message) {
        if (ifUsers(place) == null) return Diagnostic.error(kind, usersPlace(place), message);
        Diagnostic error = Diagnostic.error(kind, place, message);
        return site == null || overlap(site, place) ? error : error.withRelated(site, "in this use");
    }

    DiagnosticException outOfRange(Span place, String message) {
        return new DiagnosticException(error(Kind.RANGE, place, message));
    }

    private static boolean overlap(Span one, Span other) {
        return one.source().equals(other.source()) && one.start() < other.end() && other.start() < one.end();
    }

    private static String megabytes(long bytes) {
        return grouped(bytes >> 20) + " MB";
    }

    static String grouped(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Ends an evaluation that needs a definition whose error the checker has reported. */
    static final class AlreadyReported extends RuntimeException {
        AlreadyReported() {
            super(null, null, false, false);
        }
    }
}
