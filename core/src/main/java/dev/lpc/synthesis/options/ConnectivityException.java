package dev.lpc.synthesis.options;

import dev.lpc.Internal;

/** No circuit on a device gives the Clifford: the device has too few nodes, or lacks a link that the map needs. */
public final class ConnectivityException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * The message says what the device lacks.
     *
     * @hidden
     */
    @Internal
    public ConnectivityException(String message) {
        super(message);
    }
}
