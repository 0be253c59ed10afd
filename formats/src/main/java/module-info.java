/** Readers and writers of circuit and tableau files. Callers reach them through {@code dev.lpc.api}. */
@SuppressWarnings("module") // The API's module is built after this one.
module dev.lpc.formats {
    requires com.google.gson;
    requires dev.lpc.core;

    exports dev.lpc.formats to
            dev.lpc.api;
    exports dev.lpc.formats.circuit to
            dev.lpc.api;
    exports dev.lpc.formats.codes to
            dev.lpc.api;
    exports dev.lpc.formats.dem to
            dev.lpc.api;
    exports dev.lpc.formats.device to
            dev.lpc.api;
    exports dev.lpc.formats.shots to
            dev.lpc.api;
    exports dev.lpc.formats.spi to
            dev.lpc.api;
    exports dev.lpc.formats.text to
            dev.lpc.api;
}
