/** Paulis, Cliffords, circuits and synthesis in any dimension. */
@SuppressWarnings("module") // The modules that may see the internal packages are built after this one.
module dev.lpc.core {
    requires static transitive org.jspecify;

    exports dev.lpc.algebra;
    exports dev.lpc.circuit;
    exports dev.lpc.synthesis;
    exports dev.lpc.synthesis.options;
    exports dev.lpc to
            dev.lpc.formats,
            dev.lpc.lang,
            dev.lpc.api;
    exports dev.lpc.algebra.kernel to
            dev.lpc.formats,
            dev.lpc.lang;
    exports dev.lpc.algebra.linear to
            dev.lpc.lang;
    exports dev.lpc.algebra.violation to
            dev.lpc.formats,
            dev.lpc.lang;
    exports dev.lpc.codes to
            dev.lpc.formats,
            dev.lpc.api;
    exports dev.lpc.codes.distance to
            dev.lpc.api;
    exports dev.lpc.codes.gates to
            dev.lpc.api;
    exports dev.lpc.codes.memory to
            dev.lpc.api;
    exports dev.lpc.codes.syndrome to
            dev.lpc.api;
    exports dev.lpc.equivalence to
            dev.lpc.api;
    exports dev.lpc.optimization to
            dev.lpc.api;
    exports dev.lpc.process to
            dev.lpc.formats,
            dev.lpc.lang,
            dev.lpc.api;
    exports dev.lpc.process.errors to
            dev.lpc.formats,
            dev.lpc.api;
    exports dev.lpc.process.distance to
            dev.lpc.api;
    exports dev.lpc.process.detectors to
            dev.lpc.api;
    exports dev.lpc.process.faults to
            dev.lpc.formats,
            dev.lpc.lang,
            dev.lpc.api;
    exports dev.lpc.process.flow to
            dev.lpc.lang,
            dev.lpc.api;
    exports dev.lpc.process.noise to
            dev.lpc.api;
    exports dev.lpc.process.sample to
            dev.lpc.formats,
            dev.lpc.api;
    exports dev.lpc.synthesis.finish to
            dev.lpc.formats;
    exports dev.lpc.runtime to
            dev.lpc.formats,
            dev.lpc.lang,
            dev.lpc.api;
    exports dev.lpc.synthesis.search to
            dev.lpc.api;
    exports dev.lpc.codes.encoding to
            dev.lpc.formats,
            dev.lpc.api;
    exports dev.lpc.diagnostic to
            dev.lpc.formats,
            dev.lpc.lang,
            dev.lpc.api;
}
