package dev.lpc.formats.spi;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.text.Piece;
import java.util.ArrayDeque;
import java.util.Deque;

/** Matches the braces of the {@code REPEAT} blocks in a {@code circuit} or Stim file, and checks their counts. */
public final class RepeatBlocks {
    public static final int MAX_NESTING = 100;
    public static final String EXAMPLE = "Start a block like `REPEAT 10 {`.";

    private static final int WIDEST_POWER = 4096;

    private final Recorder out;

    /** The first lines of the open blocks, innermost first. */
    private final Deque<Piece> headers = new ArrayDeque<>();

    public RepeatBlocks(Recorder out) {
        this.out = out;
        out.limitPowersTo(WIDEST_POWER);
    }

    /** Starts a block. The caller reads its brace. */
    public void open(Piece keyword, String tag, Piece count) {
        long times = repetitions(count);
        Piece header = keyword.line().piece(keyword.start(), count.end());
        if (headers.size() == MAX_NESTING) {
            throw header.refusal(
                    Kind.LIMIT,
                    "`REPEAT` blocks are nested more than " + MAX_NESTING + " deep",
                    "Join blocks by multiplying their counts.");
        }
        headers.push(header);
        out.at(header::span, tag).beginRepeat(times);
    }

    private static long repetitions(Piece count) {
        if (count.natural() < 0) throw count.expected("a number of repetitions", EXAMPLE);
        try {
            long times = Long.parseLong(count.text());
            if (times > 0) return times;
        } catch (NumberFormatException tooLarge) {
            throw count.refusal(Kind.RANGE, "a block must repeat fewer than 2^63 times", "Nest two blocks.");
        }
        throw count.refusal(Kind.RANGE, "a block must repeat at least once", "Remove the block.");
    }

    public void close(Piece brace) {
        if (headers.poll() == null) {
            throw brace.refusal(Kind.SYNTAX, "this `}` closes no block", "Remove it, or start a block: `REPEAT 2 {`.");
        }
        out.endRepeat();
    }

    /** The check at the end of a file. */
    public void requireClosed() {
        if (headers.isEmpty()) return;
        throw headers.element()
                .refusal(Kind.SYNTAX, "this block is never closed", "Add its `}`. The file may be cut off.");
    }
}
