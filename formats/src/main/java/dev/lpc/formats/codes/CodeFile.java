package dev.lpc.formats.codes;

import dev.lpc.codes.StabilizerCode;
import dev.lpc.diagnostic.Span;
import java.util.List;

/**
 * A code, and where it was written.
 *
 * @param origin the place to blame for what concerns the code as a whole
 * @param generators the place of each of {@link StabilizerCode#generators}
 */
public record CodeFile(StabilizerCode code, Span origin, List<Span> generators) {
    public CodeFile {
        generators = List.copyOf(generators);
    }
}
