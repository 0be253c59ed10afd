package dev.lpc.lang;

import dev.lpc.algebra.Clifford;
import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Source;
import dev.lpc.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** Imports come from the folder of test programs. Loading {@code "3"} gives a fixed random Clifford on three qudits. */
public final class TestWorkspace implements Workspace {
    private final Map<String, Source> sources = new HashMap<>();

    @Override
    public Source source(Source from, String path) throws IOException {
        String text = Files.readString(Golden.resource("programs").resolve(path));
        return sources.computeIfAbsent(path, name -> Source.of(name, text));
    }

    @Override
    public Clifford load(Source from, String path, Dimension dimension) {
        return Clifford.random(dimension, Integer.parseInt(path), new Random(1));
    }
}
