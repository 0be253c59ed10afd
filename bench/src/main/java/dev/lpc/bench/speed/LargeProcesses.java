package dev.lpc.bench.speed;

import dev.lpc.bench.speed.CommandTimings.TimedCommand;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** A large memory experiment, and pairs of equal random processes. */
final class LargeProcesses {
    private static final String SURFACE = "Distance 25, 25 rounds";
    private static final String RANDOM = "1,000 qudits, 10,000 outcomes, d = ";
    private static final int QUDITS = 1000;
    private static final int ROUNDS = 40;
    private static final int LAYERS_IN_A_ROUND = 2;
    private static final int MEASURED_IN_A_ROUND = 250;

    static final List<TimedCommand> COMMANDS = List.of(
            new TimedCommand("check", SURFACE, "check surface.stim", "", 512, 3),
            new TimedCommand("compile", SURFACE, "compile surface.stim --to stim", "OBSERVABLE_INCLUDE", 512, 3),
            new TimedCommand("equiv2", RANDOM + 2, "equiv sum2.circuit cz2.circuit", "same", 1024, 10),
            new TimedCommand("equiv3", RANDOM + 3, "equiv sum3.circuit cz3.circuit", "same", 1024, 10),
            new TimedCommand("equiv6", RANDOM + 6, "equiv sum6.circuit cz6.circuit", "same", 1024, 60),
            new TimedCommand(
                    "sample",
                    "The same code; 2 GB of shots",
                    "sample surface.stim --detectors --shots 1000000 --to b8 -o /dev/null",
                    "",
                    256,
                    60));

    private LargeProcesses() {}

    static Map<String, String> files(MemoryFiles memory) throws IOException {
        Map<String, String> files = new HashMap<>(Map.of("surface.stim", memory.unfoldedSurface(25)));
        for (int d : List.of(2, 3, 6)) {
            files.put("sum" + d + ".circuit", random(d, "SUM %1$d %2$d\n"));
            files.put("cz" + d + ".circuit", random(d, "F %2$d\nCZ %1$d %2$d\nF^-1 %2$d\n"));
        }
        return files;
    }

    /** Layers of gates on random pairs make the state dense. Of the measured qudits, some are reset or corrected. */
    private static String random(int d, String sum) {
        Random random = new Random(d);
        List<Integer> qudits =
                new ArrayList<>(IntStream.range(0, QUDITS).boxed().toList());
        StringBuilder text = new StringBuilder("dimension " + d + "\nqudits " + QUDITS + "\n");
        for (int round = 0; round < ROUNDS; round++) {
            for (int layer = 0; layer < LAYERS_IN_A_ROUND; layer++) {
                qudits.forEach(qudit -> text.append((random.nextBoolean() ? "F " : "S ") + qudit + "\n"));
                Collections.shuffle(qudits, random);
                for (int i = 0; i < QUDITS; i += 2) text.append(sum.formatted(qudits.get(i), qudits.get(i + 1)));
            }
            Collections.shuffle(qudits, random);
            for (int qudit : qudits.subList(0, MEASURED_IN_A_ROUND)) {
                text.append("M " + qudit + "\n");
                if (random.nextInt(4) == 0) text.append("R " + qudit + "\n");
                if (random.nextInt(4) == 0) text.append("X " + random.nextInt(QUDITS) + " if m[-1]\n");
            }
        }
        return text.toString();
    }
}
