package dev.lpc.formats.text;

import dev.lpc.diagnostic.DiagnosticException;
import dev.lpc.diagnostic.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Decodes bytes and removes the differences that an editor does not show.
 *
 * <p>A legacy code page is not guessed. Its letters become {@link #UNDECODABLE}, which does no harm in a comment and is
 * an error anywhere else.
 */
final class CleanReader extends Reader {
    static final char UNDECODABLE = '\ufffd';
    static final int NOTHING = -1;

    private static final int CHUNK = 1 << 15;
    private static final byte LEGACY_NO_BREAK_SPACE = (byte) 0xa0;

    private final String name;
    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK);
    private final CharBuffer chars = CharBuffer.allocate(CHUNK).limit(0);
    private boolean ended;
    private boolean afterReturn;
    private int line = 1;

    CleanReader(String name, InputStream in) throws IOException {
        this.name = name;
        this.in = in;
        byte[] start = in.readNBytes(CHUNK / 2);
        Optional<String> kind = TextEncoding.foreignKind(start);
        if (kind.isPresent()) {
            throw notText("it is " + kind.get(), "Unpack it or export it as plain text first.");
        }
        decoder = TextEncoding.charset(start).newDecoder();
        bytes.put(start);
        // A terminal gives its end of input only once, so do not ask again.
        ended = start.length < CHUNK / 2;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!chars.hasRemaining() && !decodeMore()) {
                return -1;
            }
            int end = offset + Math.min(length, chars.remaining());
            chars.get(target, offset, end - offset);
            for (int i = offset; i < end; i++) {
                int c = clean(target[i]);
                if (c != NOTHING) {
                    target[offset + count++] = (char) c;
                }
            }
        }
        return count;
    }

    /** The stream belongs to the caller. */
    @Override
    public void close() {}

    /** Refills {@code chars}, which has room because no byte gives more than one character. */
    private boolean decodeMore() throws IOException {

        if (!ended) {
            int wanted = bytes.remaining();
            int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
            bytes.position(bytes.position() + count);
            ended = count < wanted;
        }
        bytes.flip();
        chars.clear();
        for (CoderResult result = decoder.decode(bytes, chars, ended);
                result.isError();
                result = decoder.decode(bytes, chars, ended)) {
            chars.put(standIn(bytes.get(bytes.position()), decoder.charset()));
            bytes.position(bytes.position() + result.length());
        }
        bytes.compact();
        chars.flip();
        return chars.hasRemaining();
    }

    /** What bytes that start with this one and do not decode are read as. */
    static char standIn(byte first, Charset charset) {
        return charset.equals(StandardCharsets.UTF_8) && first == LEGACY_NO_BREAK_SPACE ? '\u00a0' : UNDECODABLE;
    }

    private int clean(char c) {
        boolean endsCrLf = afterReturn && c == '\n';
        afterReturn = c == '\r';
        if (c >= ' ' && c < 0x7f) {
            return c;
        }
        return endsCrLf ? NOTHING : cleanUnusual(c);
    }

    private int cleanUnusual(char c) {
        if (c == 0) {
            throw notText(
                    "it has a zero byte",
                    "It may be binary, damaged, or partly in UTF-16. Save it again as plain UTF-8 text.");
        }
        int plain = plain(c);
        if (plain == '\n') line++;
        return plain;
    }

    /** What a character is read as, which may be {@link #NOTHING}. */
    static int plain(char c) {
        return switch (c) {
            case '\n', '\r' -> '\n';
            // Some editors break a line at these. The formats' own readers do not, so a comment goes on past them.
            case '\f', 0x0b, 0x85, 0x2028, 0x2029 -> ' ';
            // Byte-order marks (joined files have several), marks of no width, and the end-of-file mark of DOS.
            case 0xfeff, 0x200b, 0x200e, 0x200f, 0x2060, 0x1a -> NOTHING;
            default -> Character.isSpaceChar(c) ? ' ' : c;
        };
    }

    private DiagnosticException notText(String cause, String hint) {
        return new Line(name, line, "").span().refusal(Kind.INPUT, "this file is not plain text: " + cause, hint);
    }
}
