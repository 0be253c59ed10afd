package dev.lpc.cli;

/** What a command works with during one run. */
record Session(Reporter reporter, Disk disk, Output output) {
    static Session of(Environment environment) {
        Reporter reporter = new Reporter(environment);
        return new Session(reporter, new Disk(environment, reporter::report), new Output(environment));
    }
}
