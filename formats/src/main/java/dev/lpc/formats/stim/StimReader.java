package dev.lpc.formats.stim;

import dev.lpc.diagnostic.Kind;
import dev.lpc.formats.spi.Content;
import dev.lpc.formats.spi.Quoting;
import dev.lpc.formats.spi.ReadOptions;
import dev.lpc.formats.spi.Recorder;
import dev.lpc.formats.spi.RepeatBlocks;
import dev.lpc.formats.stim.Instruction.Category;
import dev.lpc.formats.text.Line;
import dev.lpc.formats.text.Piece;
import dev.lpc.formats.text.Text;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a Stim circuit. */
public final class StimReader {
    /** A name, a tag, arguments, then what targets and the start of a block are made of. */
    private static final String INSTRUCTION = "\\s*+(\\w++)(\\[[^]]*+])?+(\\([-+.,\\deE\\s]*+\\))?+"
            + "(\\s++(sweep\\[|rec\\[-|[!xyzXYZ]*+)\\d[-\\[\\]\\d\\s!*xyzXYZsweprc]*+)?+\\s*+([{#].*+)?+";

    private final Recorder out;
    private final StimTargets targets;
    private final RepeatBlocks blocks;
    private final TsimTags tags;
    private final PlainGateLines plainGates;
    private boolean empty = true;

    private StimReader(Recorder out, ReadOptions options) {
        this.out = out;
        this.targets = new StimTargets(out);
        this.plainGates = new PlainGateLines(out);
        this.blocks = new RepeatBlocks(out);
        this.tags = new TsimTags(options.warnings());
    }

    public static boolean recognizes(Text text) {
        List<Line> first = text.firstLines(1);
        if (first.isEmpty()) {
            return false;
        }
        Matcher line = Pattern.compile(INSTRUCTION).matcher(first.get(0).text());
        return line.matches() && Instruction.find(line.group(1)) != null;
    }

    public static Content read(Text text, ReadOptions options) throws IOException {
        Recorder recorder = Recorder.ofQubits(options, text.start());
        StimReader reader = new StimReader(recorder, options);
        text.forEachLine(line -> {
            if (reader.plainGates.read(line)) reader.empty = false;
            else reader.read(line);
        });
        reader.blocks.requireClosed();
        if (reader.empty) {
            throw text.refusal(
                    "this file holds no circuit", "A Stim circuit has one instruction a line, like `CX 0 1`.");
        }
        return recorder.finish();
    }

    /** {@code (instruction | 'REPEAT' count '{' | '}')*}. An instruction runs to the end of the line or to a brace. */
    private void read(Line line) {
        // Further down, a comment such as `# data 0 1` is more likely a heading than an encoder's list of inputs.
        if (line.number() == 1 && line.text().strip().startsWith("#")) {
            out.comment(line.text().strip().substring(1));
        }
        StimScanner scanner = new StimScanner(line);
        while (!scanner.atEnd()) {
            empty = false;
            if (scanner.take('}')) {
                blocks.close(scanner.taken());
            } else {
                instruction(scanner.name(), scanner);
            }
        }
    }

    private void instruction(Piece name, StimScanner scanner) {
        Piece tag = scanner.tag();
        Instruction instruction = Instruction.named(name);
        tags.check(name, instruction, tag);
        StimArguments arguments = arguments(name, instruction.category(), scanner);
        String text = out.keepsSteps() ? Quoting.TAG.unquote(tag) : "";
        if (instruction.category() == Category.REPEAT) {
            blocks.open(name, text, scanner.word());
            if (!scanner.take('{')) throw scanner.target().expected("`{`", RepeatBlocks.EXAMPLE);
        } else {
            new StimSteps(name, instruction, scanner, targets, out.at(name::span, text)).read(arguments);
        }
    }

    /** A Clifford depends on no argument, so its reader drops them unchecked. */
    private StimArguments arguments(Piece name, Category category, StimScanner scanner) {
        StimArguments arguments = scanner.arguments(name);
        switch (category) {
            case RESET -> arguments.requireNone("In Stim it is a reset. The rotations are `S`, `Z` and `S_DAG`.");
            case GATE, PRODUCT_PHASE, PRODUCT_PHASE_INVERSE, REPEAT ->
                arguments.requireNone("Write what it acts on after a blank, without brackets.");
            case TICK -> {
                if (out.keepsSteps()) arguments.requireNone("Remove them.");
            }
            case FAULT, CHAIN, ELSE, DEPOLARIZE, CHANNEL, HERALDED_CHANNEL, ERASE ->
                requireProcess(name, "is noise, not a unitary", "Remove the noise, as `lpc compile --noiseless` does.");
            case PAD, DETECTOR, OBSERVABLE ->
                requireProcess(
                        name,
                        "is about measurement results, which a unitary does not have",
                        "Keep only the gates of the part that you want to read.");
            default -> {}
        }
        return out.keepsSteps() ? arguments : StimArguments.none(name);
    }

    private void requireProcess(Piece name, String reason, String hint) {
        if (!out.keepsSteps()) throw name.refusal(Kind.NOT_CLIFFORD, name.quoted() + " " + reason, hint);
    }
}
