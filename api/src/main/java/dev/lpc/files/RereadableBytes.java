package dev.lpc.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A stream that can be read again from its start, even if it is a pipe. It forgets a start that grows too long. */
public final class RereadableBytes extends InputStream {
    private static final long MAX_KEPT = Math.min(1 << 26, Runtime.getRuntime().maxMemory() / 16);

    private final InputStream source;
    private final List<byte[]> kept = new ArrayList<>();
    private long length;
    private boolean hasEnded;

    public RereadableBytes(InputStream source) {
        this.source = source;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int most) throws IOException {
        int count = source.read(buffer, offset, most);
        hasEnded = count < 0;
        if (hasEnded) return count;
        length += count;
        if (length <= MAX_KEPT) kept.add(Arrays.copyOfRange(buffer, offset, offset + count));
        else kept.clear();
        return count;
    }

    /** All the bytes from the start. If this stream was not read to its end, it must still be open. */
    public Optional<InputStream> again() {
        if (length > MAX_KEPT) return Optional.empty();
        List<InputStream> parts = new ArrayList<>();
        kept.forEach(bytes -> parts.add(new ByteArrayInputStream(bytes)));
        if (!hasEnded) parts.add(this);
        return Optional.of(new SequenceInputStream(Collections.enumeration(parts)));
    }
}
