package dev.lpc.synthesis.search;

/** Two-qudit depth, for searches that keep the layer of each qudit's last gate in an array. */
public final class Layers {
    private Layers() {}

    /** Puts a gate in the first layer after those of its two qudits, and returns that layer. They count from 1. */
    public static int place(int[] layers, int a, int b) {
        int layer = Math.max(layers[a], layers[b]) + 1;
        layers[a] = layer;
        layers[b] = layer;
        return layer;
    }
}
