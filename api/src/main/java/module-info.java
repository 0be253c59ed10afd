/** Compiles LambdaPC, and reads and writes files. A module that requires this one can use the whole API. */
module dev.lpc.api {
    requires transitive dev.lpc.core;
    requires dev.lpc.formats;
    requires dev.lpc.lang;

    exports dev.lpc.api;
}
