package dev.lpc.formats.shots;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Span;
import dev.lpc.process.sample.BatchReceiver;
import dev.lpc.process.sample.ShotBatch;
import dev.lpc.process.sample.ShotSampler;
import dev.lpc.runtime.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Counts how often each shot comes. Its memory grows with the shots that differ, so those have a limit. */
final class ShotCounts implements BatchReceiver<RuntimeException> {
    private static final int MAX_BYTES = 1 << 28;
    private static final int ENTRY_BYTES = 128;

    /** By the bytes of a shot, one to a character. */
    private final Map<String, long[]> totals;

    private final Map<String, long[]> inBatch = new HashMap<>();

    private ShotCounts(Map<String, long[]> totals) {
        this.totals = totals;
    }

    static void write(ShotSampler sampler, long shots, long seed, OutputStream out) throws IOException {
        Map<String, long[]> totals = new HashMap<>();
        sampler.forEachBatch(shots, seed, () -> new ShotCounts(totals));
        int bits = sampler.dimension().value() == 2 ? 1 : Byte.SIZE * ShotBatch.valueBytes(sampler.dimension());
        List<Map.Entry<String, long[]>> sorted = new ArrayList<>(totals.entrySet());
        sorted.sort((one, other) -> compare(one.getKey(), other.getKey(), bits));
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, long[]> entry : sorted) {
            String shot = entry.getKey();
            Cancellation.check();
            for (int i = 0; i < sampler.width(); i++)
                text.append(i == 0 ? "" : " ").append(value(shot, i, bits));
            text.append(": ").append(entry.getValue()[0]).append('\n');
            if (text.length() < 1 << 16) continue;
            out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
            text.setLength(0);
        }
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
    }

    private static int value(String shot, int index, int bits) {
        if (bits == 1) return shot.charAt(index >>> 3) >> (index & 7) & 1;
        int value = 0;
        for (int bit = 0; bit < bits; bit += 8) value |= shot.charAt((index * bits + bit) >>> 3) << bit;
        return value;
    }

    private static int compare(String one, String other, int bits) {
        for (int at = 0; at < one.length(); at++) {
            int difference = one.charAt(at) ^ other.charAt(at);
            if (difference == 0) continue;
            int index = (Byte.SIZE * at + Integer.numberOfTrailingZeros(difference)) / bits;
            return Integer.compare(value(one, index, bits), value(other, index, bits));
        }
        return 0;
    }

    @Override
    public void prepare(ShotBatch batch) {
        inBatch.clear();
        int size = batch.shotBytes();
        for (int shot = 0; shot < batch.shots(); shot++) {
            String key = new String(batch.bytes(), shot * size, size, StandardCharsets.ISO_8859_1);
            inBatch.computeIfAbsent(key, unseen -> new long[1])[0]++;
        }
    }

    @Override
    public void deliver(ShotBatch batch) {
        inBatch.forEach((shot, count) -> totals.computeIfAbsent(shot, unseen -> new long[1])[0] += count[0]);
        int limit = MAX_BYTES / (ENTRY_BYTES + batch.shotBytes());
        if (totals.size() <= limit) return;
        String message = String.format(Locale.ROOT, "more than %,d of the shots differ, too many to count", limit);
        throw new DiagnosticException(Diagnostic.error(Kind.LIMIT, Span.NOWHERE, message)
                .withHint("Ask for fewer shots, or write them in another format."));
    }
}
