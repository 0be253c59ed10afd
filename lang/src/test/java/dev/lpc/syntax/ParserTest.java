package dev.lpc.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.lpc.diagnostic.Diagnostic;
import dev.lpc.diagnostic.Kind;
import dev.lpc.diagnostic.Renderer;
import dev.lpc.diagnostic.Source;
import dev.lpc.testing.Golden;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ParserTest {
    private static final Consumer<Diagnostic> NO_ERRORS = error -> fail(Renderer.PLAIN.render(error));
    private static final Path FOLDER = Golden.resource("syntax");

    @Test
    void expressions() {
        StringBuilder trees = new StringBuilder();
        for (String line :
                Golden.read(FOLDER.resolve("expressions.txt")).lines().toList()) {
            trees.append(line + "\n    " + Trees.show(expression(line)) + "\n");
        }
        Golden.assertMatches(FOLDER.resolve("expressions.out"), trees.toString());
    }

    @Test
    void files() {
        for (Path file : Golden.files(FOLDER.resolve("files"), ".lpc")) {
            Golden.assertMatches(output(file), trees(Golden.read(file)));
        }
    }

    /** Each paragraph is a file. Its messages are followed by the declarations that are left. */
    @Test
    void mistakes() {
        for (Path file : Golden.files(FOLDER.resolve("mistakes"), ".txt")) {
            StringBuilder out = new StringBuilder();
            for (String text : Golden.read(file).split("\n\n", -1)) {
                List<Diagnostic> errors = new ArrayList<>();
                List<Declaration> left = Parser.file(source(text), errors::add);
                assertThat(errors).as(text).isNotEmpty();
                errors.forEach(error -> out.append(Renderer.PLAIN.render(error)));
                out.append(show(left)).append('\n');
            }
            Golden.assertMatches(output(file), out.toString());
        }
    }

    @Test
    void blocksHoldWithTabsAndAnyLineEnd() {
        String clean = Golden.read(FOLDER.resolve("files/blocks.lpc"));
        assertThat(List.of(
                        clean.replace("\n", "\r\n"), clean.replace("    ", "\t"), clean.replace(" ".repeat(8), "\t")))
                .allSatisfy(text -> assertThat(trees(text)).isEqualTo(trees(clean)));
    }

    @Test
    void anImportedDoIsAName() {
        Source source = source("x = do\n  1\ny = do { 1 }");
        assertThat(Parser.file(source, Set.of("do"), NO_ERRORS))
                .map(found -> ((Declaration.Clause) found).body())
                .hasExactlyElementsOfTypes(Expr.Apply.class, Expr.Do.class);
        assertThat(expression("\\do -> do\n 1").parts()).hasExactlyElementsOfTypes(Expr.Apply.class);
        assertThat(Parser.withTokens(source("import \"own.lpc\"\nx = do\ny = do 1"), NO_ERRORS))
                .isPresent();
    }

    @Test
    void blanksAndLineEndsMakeNoDifference() {
        String clean = Golden.read(FOLDER.resolve("files/layout.lpc"));
        assertThat(List.of(
                        "\uFEFF" + clean,
                        clean.replace("\n", "\r\n"),
                        clean.replace('\n', '\r'),
                        clean.replace(' ', '\u00A0'),
                        clean.replace(' ', '\t'),
                        clean.replace("  ", "\t"),
                        clean.replace("    ", "\t"),
                        clean.replace(" ".repeat(8), "\t")))
                .allSatisfy(text -> assertThat(trees(text)).isEqualTo(trees(clean)));
    }

    @Test
    void hyphenatedNamesComeFromOtherFilesToo() {
        Source source = source("a-b c-e");
        assertThat(Parser.expression(source, Set.of("a-b"), NO_ERRORS).map(Trees::show))
                .contains("(- (a-b c) e)");
        assertThat(show(Parser.file(source("x = a-b"), Set.of("a-b"), NO_ERRORS)))
                .isEqualTo("(= (x) a-b)\n");
    }

    @Test
    void importsAreFoundAmongErrors() {
        String text = "import \"a\"\nf = ( dimension 4\n-- import \"b\"\nimport C\ndimension 3; import \"e\"";
        assertThat(show(Parser.imports(source(text)))).isEqualTo("(import a)\n(dimension 3)\n(import e)\n");
    }

    @Test
    void spansCoverWhatWasWritten() {
        Expr.Binary product = (Expr.Binary) expression(" (a + b) * (\"XZ\") -- c");
        assertThat(product.span().text()).isEqualTo("(a + b) * (\"XZ\")");
        assertThat(product.operatorSpan().text()).isEqualTo("*");
        assertThat(product.left().span().text()).isEqualTo("(a + b)");
        assertThat(product.right().span().text()).isEqualTo("\"XZ\"");
    }

    @Test
    void theLexerKeepsComments() {
        assertThat(Lexer.tokens(source("a {- b {- c -} -} ⊗ -- e")))
                .extracting(Token::text)
                .containsExactly("a", "{- b {- c -} -}", "⊗", "-- e", "");
    }

    @Test
    void longChainsNeedNoStack() {
        for (String operator : List.of("*.*", "**", ".", ":", "-", "&&", "")) {
            String chain = "a" + (" " + operator + " a").repeat(20_000);
            assertThat(expression(chain).span().end()).isEqualTo(chain.length());
        }
        String type = "f :: Pauli" + " ** Pauli".repeat(20_000) + "\n";
        assertThat(Parser.file(source(type + "f 0 = [X, Z]\n".repeat(20_000)), NO_ERRORS))
                .hasSize(20_001);
    }

    @Test
    void nestingHasALimit() throws Exception {
        int limit = Parser.MAX_NESTING;
        assertThat(onBigStack(() -> kinds("a = " + "(".repeat(limit) + "1" + ")".repeat(limit))))
                .isEmpty();
        for (String opener :
                List.of("(", "[", "|^", "- ", "<1>", "\\x -> ", "2^", "if ", "let a = ", "do {", "a where a = ")) {
            assertThat(onBigStack(() -> kinds("a = " + opener.repeat(2 * limit) + "\nb = (1)")))
                    .as(opener)
                    .containsExactly(Kind.LIMIT);
        }
        for (String start : List.of("f :: ", "f ")) {
            assertThat(onBigStack(() -> kinds(start + "(".repeat(2 * limit)))).containsExactly(Kind.LIMIT);
        }
    }

    @Test
    void damagedTextGivesATreeOrAnError() {
        List<String> samples = List.of(
                "files/layout.lpc",
                "files/declarations.lpc",
                "files/blocks.lpc",
                "expressions.txt",
                "mistakes/general.txt");
        String all =
                samples.stream().map(name -> Golden.read(FOLDER.resolve(name))).collect(Collectors.joining());
        Random random = new Random(1);
        for (int round = 0; round < 2_000; round++) {
            StringBuilder text = new StringBuilder();
            for (int pieces = 1 + random.nextInt(4); pieces > 0; pieces--) {
                int start = random.nextInt(all.length() - 40);
                text.append(all, start, start + random.nextInt(40));
            }
            Source source = source(text.toString());
            List<Diagnostic> errors = new ArrayList<>();
            assertThat(Parser.expression(source, errors::add).isPresent()).isEqualTo(errors.isEmpty());
            assertThat(Parser.file(source, errors::add)).containsAll(Parser.imports(source));
        }
    }

    private static <T> T onBigStack(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "parser", 64 << 20).start();
        return task.get();
    }

    private static List<Kind> kinds(String text) {
        List<Kind> kinds = new ArrayList<>();
        Parser.file(source(text), error -> kinds.add(error.kind()));
        return kinds;
    }

    private static Expr expression(String text) {
        return Parser.expression(source(text), NO_ERRORS).orElseThrow();
    }

    private static String trees(String text) {
        return show(Parser.file(source(text), NO_ERRORS));
    }

    private static String show(List<Declaration> declarations) {
        return declarations.stream().map(node -> Trees.show(node) + "\n").collect(Collectors.joining());
    }

    private static Source source(String text) {
        return Source.of("test.lpc", text);
    }

    private static Path output(Path input) {
        return Path.of(input.toString().replaceAll("\\.\\w+$", ".out"));
    }
}
