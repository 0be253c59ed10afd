package dev.lpc.formats.codes;

import dev.lpc.codes.StabilizerCode;
import dev.lpc.diagnostic.Span;
import java.util.List;
import java.util.Map;

/**
 * A code, and where each of its parts was written.
 *
 * @param origin the place to blame for what concerns the code as a whole
 * @param generators the place of each of {@link StabilizerCode#generators}
 * @param logicals the place of each of {@link StabilizerCode#givenLogicals}, by row
 */
public record CodeFile(StabilizerCode code, Span origin, List<Span> generators, Map<Integer, Span> logicals) {
    public CodeFile {
        generators = List.copyOf(generators);
        logicals = Map.copyOf(logicals);
    }
}
