package dev.lpc.cli.io;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Hears how far a search is. On a terminal it shows a bar once the search proves long, and wipes it at the end. */
public final class Progress implements DoubleConsumer, AutoCloseable {
    private static final int STEPS = 100;

    private @Nullable Timer timer;
    private @Nullable ProgressBar bar;
    private int step;
    private boolean closed;

    private Progress() {}

    static Progress hidden() {
        return new Progress();
    }

    /** The bar's library is not even loaded before the delay has passed. */
    static Progress shownAfter(Duration delay, PrintWriter terminal) {
        Progress progress = new Progress();
        progress.timer = new Timer("progress", true);
        progress.timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        progress.show(delay, terminal);
                    }
                },
                delay.toMillis());
        return progress;
    }

    private synchronized void show(Duration elapsed, PrintWriter terminal) {
        if (!closed) bar = Line.open(terminal, elapsed).stepTo(step);
    }

    @Override
    public synchronized void accept(double share) {
        step = Math.max(step, (int) (STEPS * share));
        if (bar != null) bar.stepTo(step);
    }

    @Override
    public synchronized void close() {
        if (closed) return;
        closed = true;
        if (timer != null) timer.cancel();
        if (bar == null) return;
        // The bar would swallow an interruption.
        boolean interrupted = Thread.interrupted();
        bar.close();
        if (interrupted) Thread.currentThread().interrupt();
    }

    /** The line of the terminal that the bar is drawn on. It needs no escape codes. */
    private static final class Line implements ProgressBarConsumer {
        private static final int WIDTH = 64;

        private final PrintWriter terminal;
        private boolean wiped;

        private Line(PrintWriter terminal) {
            this.terminal = terminal;
        }

        static ProgressBar open(PrintWriter terminal, Duration elapsed) {
            return ProgressBar.builder()
                    .setTaskName("Searching")
                    .setInitialMax(STEPS)
                    .startsFrom(0, elapsed)
                    .setStyle(ProgressBarStyle.ASCII)
                    .hideEta()
                    .setUpdateIntervalMillis(250)
                    .continuousUpdate()
                    .setConsumer(new Line(terminal))
                    .build();
        }

        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public synchronized void accept(String text) {
            if (!wiped) {
                terminal.print("\r" + text);
                terminal.flush();
            }
        }

        @Override
        public synchronized void close() {
            accept(" ".repeat(WIDTH) + "\r");
            wiped = true;
        }
    }
}
