package dev.lpc.process.sample;

import dev.lpc.runtime.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Draws batches on several threads, and delivers them in order on the caller's, which draws too when none is ready. */
final class SamplingRun<X extends Exception> {
    /** How far a thread may be ahead of the delivery. It makes a batch only when all its others are waiting. */
    static final int BATCHES_PER_THREAD = 4;

    /** Draws the batch with a number, on one thread. */
    interface Drawer {
        void draw(long number, ShotBatch batch);
    }

    private final class Slot {
        final ShotBatch batch = newBatch.get();
        final BatchReceiver<X> receiver = newReceiver.get();
        final Worker owner;

        Slot(Worker owner) {
            this.owner = owner;
        }
    }

    private final long batches;
    private final Supplier<Drawer> newDrawer;
    private final Supplier<ShotBatch> newBatch;
    private final Supplier<BatchReceiver<X>> newReceiver;

    // This object's lock guards what follows, and each worker's slots.
    private final Map<Long, Slot> ready = new HashMap<>();
    private long claimed;
    private @Nullable Throwable failure;

    SamplingRun(
            long batches,
            Supplier<Drawer> newDrawer,
            Supplier<ShotBatch> newBatch,
            Supplier<BatchReceiver<X>> newReceiver) {
        this.batches = batches;
        this.newDrawer = newDrawer;
        this.newBatch = newBatch;
        this.newReceiver = newReceiver;
    }

    /** However it ends, no other thread is at work afterwards. */
    void run(int threads) throws X {
        List<Thread> helpers = new ArrayList<>();
        try {
            while (helpers.size() + 1 < Math.min(threads, batches)) {
                Thread helper = new Thread(this::help, "lpc-sampler");
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            deliverAll();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            stop(helpers);
        }
    }

    private void deliverAll() throws X, InterruptedException {
        Worker own = new Worker();
        for (long next = 0; next < batches; ) {
            Cancellation.check();
            Slot slot;
            long number = -1;
            synchronized (this) {
                while (failure == null && !ready.containsKey(next) && !own.canClaim()) wait();
                if (failure instanceof Error error) throw error;
                if (failure instanceof RuntimeException unchecked) throw unchecked;
                slot = ready.remove(next);
                if (slot == null) number = own.claim();
            }
            if (slot == null) {
                own.draw(number);
                continue;
            }
            slot.receiver.deliver(slot.batch);
            next++;
            synchronized (this) {
                slot.owner.free.push(slot);
                slot.owner.busy--;
                notifyAll();
            }
        }
    }

    private void help() {
        try {
            Worker worker = new Worker();
            while (true) {
                Cancellation.check();
                long number;
                synchronized (this) {
                    while (claimed < batches && !worker.canClaim()) wait();
                    if (claimed == batches) return;
                    number = worker.claim();
                }
                worker.draw(number);
            }
        } catch (InterruptedException e) {
            // The run is over.
        } catch (RuntimeException | Error e) {
            synchronized (this) {
                failure = e;
                notifyAll();
            }
        }
    }

    private static void stop(List<Thread> helpers) {
        helpers.forEach(Thread::interrupt);
        try {
            for (Thread helper : helpers) helper.join();
        } catch (InterruptedException e) {
            // An interrupted caller does not wait: the helpers end within a batch.
            Thread.currentThread().interrupt();
        }
    }

    /** A thread keeps to its own slots, which are then in its cache. */
    private final class Worker {
        final Drawer drawer = newDrawer.get();
        final Deque<Slot> free = new ArrayDeque<>();
        int busy;

        boolean canClaim() {
            return claimed < batches && busy < BATCHES_PER_THREAD;
        }

        long claim() {
            busy++;
            return claimed++;
        }

        void draw(long number) {
            Slot slot;
            synchronized (SamplingRun.this) {
                slot = free.poll();
            }
            if (slot == null) slot = new Slot(this);
            drawer.draw(number, slot.batch);
            slot.receiver.prepare(slot.batch);
            synchronized (SamplingRun.this) {
                ready.put(number, slot);
                SamplingRun.this.notifyAll();
            }
        }
    }
}
