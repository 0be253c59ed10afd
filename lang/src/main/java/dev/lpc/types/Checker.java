package dev.lpc.types;

import dev.lpc.algebra.Dimension;
import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Source;
import dev.lpc.diagnostic.Span;
import dev.lpc.ir.CheckedFile;
import dev.lpc.ir.Core;
import dev.lpc.ir.Definition;
import dev.lpc.ir.TypePrinter;
import dev.lpc.runtime.Cancellation;
import dev.lpc.syntax.Declaration;
import dev.lpc.syntax.Desugarer;
import dev.lpc.syntax.Expr;
import dev.lpc.syntax.Parser;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a program: a file with all that it imports. Deep programs need a thread with a large stack. */
public final class Checker {
    /** Nobody reads more for one file, and each may cost a search of all names for a near miss. */
    private static final int MOST_ERRORS = 100;

    private final Inference inference;
    private final boolean overridden;
    private final Imports imports;
    private final List<CheckedFile> files = new ArrayList<>();
    private final Namespace main;
    private final Set<String> specialNames;
    private final List<Diagnostic> diagnostics;

    private Checker(Source source, @Nullable Dimension override, SourceFiles reach, ListReadings lists) {
        Dimension dimension = override != null ? override : statedDimension(source);
        this.inference = new Inference(dimension, reach, lists);
        this.overridden = override != null;
        this.imports = new Imports(inference, this::check);
        this.main = check(source);
        this.specialNames = specialNames(main.valueNames().stream());
        inference.vectors.warn(inference.reporter);
        this.diagnostics = inference.reporter.drain();
    }

    /** The override, if there is one, replaces the dimension that any source file states. */
    public static Checker of(Source main, @Nullable Dimension override, SourceFiles files) {
        ListReadings lists = new ListReadings();
        Checker checker;
        do checker = new Checker(main, override, files, lists);
        while (lists.revise());
        lists.forget();
        return checker;
    }

    public Dimension dimension() {
        return inference.dimension;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Each of the user's files, after those that it imports. */
    public List<CheckedFile> files() {
        return Collections.unmodifiableList(files);
    }

    public Definition prelude(String name) {
        return inference.builtIn(name);
    }

    /** An expression in the main file's scope, as a definition without parameters. It is missing after an error. */
    public Optional<Definition> expression(Source text, Consumer<Diagnostic> report) {
        return request(
                report,
                () -> parse(text)
                        .map(expression -> anonymous(main.layer(), expression, false))
                        .filter(definition -> definition.meaning().isPresent()));
    }

    /** The most general type of an expression in the main file's scope. It is missing after an error. */
    public Optional<String> typeOf(Source text, Consumer<Diagnostic> report) {
        return request(report, () -> parse(text).flatMap(this::typeOf));
    }

    private Optional<String> typeOf(Expr expression) {
        return declaredType(expression)
                .or(() -> anonymous(main.layer(), expression, true)
                        .meaning()
                        .map(found -> TypePrinter.print(found.type())));
    }

    /** Checks definitions, data types and assertions as if they ended the main file, in place of any with their names. */
    public Amendment amendment(Source text, Consumer<Diagnostic> report) {
        return request(report, () -> {
            Namespace layer = main.layer();
            List<Declaration> declarations = Parser.file(text, specialNames, inference.reporter::report);
            return new Amendment(check(text, declarations, layer), layer);
        });
    }

    /** Declarations that have been checked, and that the main file does not have yet. */
    public final class Amendment {
        private final CheckedFile file;
        private final Namespace layer;

        private Amendment(CheckedFile file, Namespace layer) {
            this.file = file;
            this.layer = layer;
        }

        public CheckedFile file() {
            return file;
        }

        /** Gives them to the main file, and returns the definitions that they replace. */
        public List<Definition> adopt() {
            List<Definition> replaced = new ArrayList<>();
            layer.values.forEach((name, referent) -> {
                if (main.values.put(name, referent) instanceof Declared old) replaced.add(old.definition);
            });
            main.types.putAll(layer.types);
            main.typePlaces.putAll(layer.typePlaces);
            specialNames.addAll(specialNames(layer.values.keySet().stream()));
            return replaced;
        }
    }

    /** The values and types that the main file can see, in alphabetical order. */
    public List<NameInfo> names() {
        return new NameDescriptions(inference.definitions).in(main);
    }

    /** The main file's variables and local definitions, as far as checking reached them. */
    public List<NameInfo> locals() {
        return main.locals.stream()
                .map(new NameDescriptions(inference.definitions)::of)
                .toList();
    }

    /** The top-level definition that a name stands for in the main file. */
    public Optional<Definition> definition(String name) {
        return main.visibleValues().get(name) instanceof Declared declared
                ? Optional.of(declared.definition)
                : Optional.empty();
    }

    /** What each {@code import} of any file has found, in the order in which they were followed. */
    public Map<Span, Source> imports() {
        return imports.found();
    }

    /** A name alone keeps the variables of its signature. */
    private Optional<String> declaredType(Expr expression) {
        if (!(expression instanceof Expr.Name name)) return Optional.empty();
        return inference
                .reporter
                .recover(name.span(), () -> main.value(name.name(), name.span()))
                .flatMap(found -> found)
                .map(referent ->
                        new NameDescriptions(inference.definitions).of(referent).type());
    }

    private Optional<Expr> parse(Source text) {
        return Parser.expression(text, specialNames, inference.reporter::report);
    }

    /** Checks a further text, and keeps nothing of it. */
    private <T> T request(Consumer<Diagnostic> report, Supplier<T> work) {
        try {
            T result = work.get();
            while (inference.lists.revise()) {
                inference.forget();
                result = work.get();
            }
            inference.vectors.warn(inference.reporter);
            drainTo(report);
            return result;
        } finally {
            inference.lists.forget();
            inference.forget();
        }
    }

    private void drainTo(Consumer<Diagnostic> report) {
        // Evaluation checks the prelude on demand, and its warnings are not the user's.
        inference.reporter.drain().stream()
                .filter(found -> found.isError()
                        || !found.at()
                                .span()
                                .source()
                                .equals(prelude("id").span().source()))
                .forEach(report);
    }

    private static Dimension statedDimension(Source source) {
        return only(Declaration.Dimension.class, Parser.imports(source)).stream()
                .filter(Checker::isValid)
                .findFirst()
                .map(stated -> Dimension.of((int) stated.value()))
                .orElse(Dimension.QUBIT);
    }

    private static boolean isValid(Declaration.Dimension stated) {
        return stated.value() >= 2 && stated.value() <= Dimension.MAX;
    }

    private Namespace check(Source source) {
        List<Declaration.Import> wanted = only(Declaration.Import.class, Parser.imports(source));
        List<Namespace> found = imports.follow(source, wanted);
        Namespace namespace = new Namespace(source, found.stream().distinct().toList(), inference.prelude);
        if (found.size() < wanted.size()) namespace.markPartial();
        List<Declaration> declarations = Parser.file(
                source,
                specialNames(found.stream().flatMap(file -> file.values.keySet().stream())),
                inference.reporter::report);
        only(Declaration.Dimension.class, declarations).forEach(this::requireDimension);
        CheckedFile file = check(source, declarations, namespace);
        if (!source.isBuiltIn()) files.add(file);
        return namespace;
    }

    private CheckedFile check(Source source, List<Declaration> declarations, Namespace namespace) {
        Collection<Declared> definitions = declare(inference, namespace, declarations, Definition.Home.FILE);
        checkAll(definitions);
        List<Core> assertions = new ArrayList<>();
        for (Declaration.Assert assertion : only(Declaration.Assert.class, declarations)) {
            Cancellation.check();
            Expr condition = Desugarer.condition(assertion.condition());
            anonymous(namespace, condition, false).meaning().ifPresent(meaning -> assertions.add(meaning.body()));
        }
        List<Definition> defined =
                definitions.stream().map(declared -> declared.definition).toList();
        return new CheckedFile(source, defined, assertions);
    }

    private void checkAll(Collection<Declared> definitions) {
        int before = inference.reporter.errors();
        for (Declared declared : definitions) {
            Cancellation.check();
            if (inference.reporter.errors() - before >= MOST_ERRORS) {
                String message = "checking stops here, after " + MOST_ERRORS + " errors";
                inference.reporter.report(Diagnostic.error(Kind.LIMIT, declared.definition.span(), message));
                return;
            }
            inference.definitions.check(declared);
        }
    }

    /** Enters a file's definitions and data types in its namespace. */
    static Collection<Declared> declare(
            Inference inference, Namespace namespace, List<Declaration> declarations, Definition.Home home) {
        Map<String, Declared> definitions = DeclarationBlock.gather(declarations, home, inference.reporter);
        definitions.values().forEach(declared -> declared.standIn(TypingScope.of(namespace)));
        namespace.values.putAll(definitions);
        new DataDeclarations(inference, namespace).declare(only(Declaration.Data.class, declarations));
        return definitions.values();
    }

    private Definition anonymous(Namespace namespace, Expr expression, boolean staysGeneric) {
        Span span = expression.span();
        Declared declared = new Declared(new Definition(span.text(), span, Definition.Home.FILE));
        declared.clauses.add(new Declaration.Clause(
                span, new Declaration.Identifier(span, span.text()), List.of(), false, expression, List.of()));
        declared.staysGeneric = staysGeneric;
        declared.standIn(TypingScope.of(namespace));
        inference.definitions.check(declared);
        return declared.definition;
    }

    private void requireDimension(Declaration.Dimension stated) {
        if (!isValid(stated)) {
            inference.reporter.report(
                    Diagnostic.error(Kind.RANGE, stated.span(), "the dimension must be from 2 to 2^30"));
        } else if (!overridden && stated.value() != dimension().value()) {
            String message = "this states dimension %d, but the program has dimension %d"
                    .formatted(stated.value(), dimension().value());
            inference.reporter.report(Diagnostic.error(Kind.INPUT, stated.span(), message)
                    .withHint("State one dimension in all the files, or pass `-d` to override them."));
        }
    }

    private static Set<String> specialNames(Stream<String> names) {
        return names.filter(Parser::isSpecialName).collect(Collectors.toCollection(HashSet::new));
    }

    private static <T> List<T> only(Class<T> kind, List<Declaration> declarations) {
        return declarations.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
