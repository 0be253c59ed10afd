package dev.lpc.cli.io;

/** What a command works with during one run. */
public record Session(Environment environment, Reporter reporter, Disk disk, Output output) {
    public static Session of(Environment environment) {
        Reporter reporter = new Reporter(environment);
        return new Session(environment, reporter, new Disk(environment, reporter::report), new Output(environment));
    }
}
