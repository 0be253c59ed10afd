package dev.lpc.cli.code;

import picocli.CommandLine.Command;

/** Groups the commands that read a stabilizer code. */
@Command(
        name = "code",
        description = "Analyse a stabilizer code, and write its encoder, memory experiment and other circuits.",
        subcommands = {
            CodeInfoCommand.class,
            EncodeCommand.class,
            VerifyCommand.class,
            SyndromeCommand.class,
            MemoryCommand.class,
            ActionCommand.class,
            RealizeCommand.class,
        })
public final class CodeCommand {}
