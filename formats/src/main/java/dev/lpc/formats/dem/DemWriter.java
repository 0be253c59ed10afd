package dev.lpc.formats.dem;

import dev.lpc.formats.spi.Quoting;
import dev.lpc.formats.spi.WrittenNumbers;
import dev.lpc.process.PlacedStep;
import dev.lpc.process.Remark;
import dev.lpc.process.Step;
import dev.lpc.process.errors.ErrorModel;
import dev.lpc.process.errors.ErrorModel.Block;
import dev.lpc.process.errors.ErrorModel.ErrorMechanism;
import dev.lpc.process.errors.ErrorModel.Loop;
import dev.lpc.process.errors.ErrorModel.Stretch;
import dev.lpc.process.faults.Shifts;
import dev.lpc.runtime.Cancellation;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes an error model as UTF-8. */
public final class DemWriter {
    private static final int CHUNK = 1 << 15;

    private final long detectors;
    private final OutputStream out;
    private final StringBuilder text = new StringBuilder();

    /** Few probabilities differ, and finding their digits is slow. */
    private final Map<Double, String> digits = new HashMap<>();

    private String indent = "";

    private DemWriter(long detectors, OutputStream out) {
        this.detectors = detectors;
        this.out = out;
    }

    public static void write(ErrorModel model, OutputStream out) throws IOException {
        DemWriter writer = new DemWriter(model.detectors(), out);
        int d = model.dimension().value();
        if (d != 2) writer.line("dimension", "").append(' ').append(d).append('\n');
        writer.blocks(model.blocks(), false);
        for (PlacedStep placed : model.observables()) {
            int index = ((Step.Observable) placed.step()).index();
            writer.line("logical_observable", placed.tag())
                    .append(" L")
                    .append(index)
                    .append('\n');
        }
        writer.flush();
    }

    private void blocks(List<Block> blocks, boolean isInLoop) throws IOException {
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Loop loop) {
                loop(loop);
                continue;
            }
            long declared = stretch((Stretch) blocks.get(i));
            if (declared > 0 && (isInLoop || i + 1 < blocks.size())) {
                line("shift_detectors", "").append(' ').append(declared).append('\n');
            }
        }
    }

    private void loop(Loop loop) throws IOException {
        line("repeat", loop.tag()).append(' ').append(loop.count()).append(" {\n");
        String outer = indent;
        indent += "    ";
        blocks(loop.body(), true);
        indent = outer;
        line("}", "").append('\n');
    }

    /** Numbers the detectors from the stretch's first, and tells how many it declares. */
    private long stretch(Stretch stretch) throws IOException {
        for (ErrorMechanism mechanism : stretch.mechanisms()) mechanism(mechanism, stretch.firstDetector());
        long declared = 0;
        for (PlacedStep placed : stretch.declarations()) {
            if (placed.step() instanceof Step.Detector detector) {
                line("detector", placed.tag());
                arguments(detector.coordinates())
                        .append(" D")
                        .append(declared++)
                        .append('\n');
            } else {
                line("shift_detectors", placed.tag());
                arguments(((Remark.Shift) placed.step()).offsets()).append(" 0\n");
            }
        }
        return declared;
    }

    private void mechanism(ErrorMechanism mechanism, long firstDetector) throws IOException {
        line(mechanism.isUniform() ? "uniform" : "error", mechanism.cause().tag());
        text.append('(')
                .append(digits.computeIfAbsent(mechanism.probability(), WrittenNumbers::text))
                .append(')');
        for (int part = 0; part < mechanism.parts().size(); part++) {
            if (part > 0) text.append(mechanism.isUniform() ? "," : " ^");
            Shifts shifts = mechanism.parts().get(part);
            for (int i = 0; i < shifts.size(); i++) {
                text.append(' ');
                if (shifts.amount(i) != 1) text.append(shifts.amount(i)).append('*');
                long sum = shifts.sum(i);
                if (sum < detectors) text.append('D').append(sum - firstDetector);
                else text.append('L').append(sum - detectors);
            }
        }
        text.append('\n');
    }

    private StringBuilder arguments(List<Double> values) {
        for (int i = 0; i < values.size(); i++)
            text.append(i == 0 ? "(" : ", ").append(WrittenNumbers.text(values.get(i)));
        return values.isEmpty() ? text : text.append(')');
    }

    private StringBuilder line(String name, String tag) throws IOException {
        if (text.length() >= CHUNK) flush();
        return text.append(indent).append(name).append(Quoting.TAG.quote(tag));
    }

    private void flush() throws IOException {
        Cancellation.check();
        out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        text.setLength(0);
    }
}
