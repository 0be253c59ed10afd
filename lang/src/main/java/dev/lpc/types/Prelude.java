package dev.lpc.types;

import dev.lpc.diagnostic.Source;
import dev.lpc.ir.Constructor;
import dev.lpc.ir.DataType;
import dev.lpc.ir.Definition;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.Parser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The names that every file can see. Most programs use few of them, so each is checked only when it is needed. */
final class Prelude {
    private Prelude() {}

    static Namespace declare(Inference inference) {
        Source source = read("prelude");
        Namespace namespace = new Namespace(source, List.of(), null);
        for (DataType type :
                List.of(DataType.INT, DataType.BOOL, DataType.LIST, DataType.REAL, DataType.OUTCOME, DataType.PROCESS))
            namespace.types.put(type.name(), type);
        for (Constructor truth : DataType.BOOL.constructors())
            namespace.values.put(truth.name(), new Referent.Variant(truth, null));
        List<Declaration> declarations = Parser.file(source, inference.reporter::report);
        for (Declared declared : Checker.declare(inference, namespace, declarations, Definition.Home.PRELUDE)) {
            declared.definition.checkOnDemand(() -> inference.definitions.check(declared));
        }
        return namespace;
    }

    /** A source that comes with lpc: the prelude or a library. */
    static Source read(String name) {
        // Asking the class would search the JDK's own modules first.
        String path = "dev/lpc/types/" + name + ".lpc";
        try (InputStream resource =
                Objects.requireNonNull(Prelude.class.getModule().getResourceAsStream(path))) {
            return Source.builtIn("<" + name + ">", new String(resource.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
