package dev.lpc.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lpc.diagnostic.Source;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Runs programs from the {@link Mutator}, and lists each fault once with a short program that shows it. */
class MutationTest {
    private static final int FRAMES_COMPARED = 3;

    @Test
    void anyProgramGivesAValueOrAnError() {
        long seed = Long.getLong("lpc.fuzz.seed", 1);
        Mutator mutator = new Mutator(ProgramChecks.seeds(), new Random(seed));
        Map<String, String> faults = new TreeMap<>();
        for (int run = Integer.getInteger("lpc.fuzz.runs", 20_000); run > 0; run--) {
            String program = mutator.next();
            String fault = faultIn(program);
            if (!fault.isEmpty() && !faults.containsKey(fault))
                faults.put(fault, "\n" + shrunk(program, fault) + "\n\n");
        }
        assertThat(faults).as("faults with seed %d", seed).isEmpty();
    }

    /** What was thrown and where, or nothing. */
    private static String faultIn(String program) {
        try {
            ProgramChecks.exercise(Source.of("fuzz.lpc", program));
            return "";
        } catch (RuntimeException | AssertionError e) {
            return e.getClass().getName() + " at "
                    + Arrays.stream(e.getStackTrace())
                            .filter(frame -> frame.getClassName().startsWith("dev.lpc"))
                            .limit(FRAMES_COMPARED)
                            .toList();
        }
    }

    /** The program without the lines that the fault does not need. */
    private static String shrunk(String program, String fault) {
        String[] lines = program.split("\n");
        for (int i = lines.length - 1; i >= 0; i--) {
            String line = lines[i];
            lines[i] = "";
            if (!faultIn(String.join("\n", lines)).equals(fault)) lines[i] = line;
        }
        return String.join("\n", lines).replaceAll("\n+", "\n").strip();
    }
}
