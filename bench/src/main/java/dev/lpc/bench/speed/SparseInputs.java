package dev.lpc.bench.speed;

import dev.lpc.bench.speed.CommandTimings.TimedCommand;
import java.util.List;
import java.util.Map;

/** Inputs that are wide but say little about each qudit. */
final class SparseInputs {
    static final List<TimedCommand> COMMANDS = List.of(
            new TimedCommand("compile", "`H 29999`", "compile gate.stim --to stim", "H 29999", 512, 10),
            new TimedCommand("equiv", "`H 29999`", "equiv gate.stim gate.stim", "", 512, 10),
            new TimedCommand("far", "`CX 0 6999`", "compile far.stim --coupling line --effort fast", "6999", 512, 10),
            new TimedCommand("info", "`Z0*Z3999`", "code info generator.txt", "[[4000,3999,1]]", 512, 10),
            new TimedCommand("syndrome", "`surface @100`", "code syndrome surface.lpc:big", "19998", 512, 10),
            new TimedCommand(
                    "encode", "`surface @100`", "code encode surface.lpc:big --effort fast", "logical Z0", 1024, 30));

    private SparseInputs() {}

    static Map<String, String> files() {
        return Map.of(
                "gate.stim", "H 29999\n",
                "far.stim", "CX 0 6999\n",
                "generator.txt", "Z0*Z3999\n",
                "surface.lpc", "import \"codes\"\nbig = surface @100\n");
    }
}
