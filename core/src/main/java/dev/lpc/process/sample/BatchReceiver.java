package dev.lpc.process.sample;

/** Takes one batch at a time, in two stages. A run has several receivers, so that the first stage can use every core. */
public interface BatchReceiver<X extends Exception> {
    /** Called on the thread that drew the batch, in any order of batches. */
    default void prepare(ShotBatch batch) {}

    /** Called next with the same batch, on the caller's thread and in the order of the shots. */
    void deliver(ShotBatch batch) throws X;
}
