package dev.lpc.cli.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lpc.diagnostic.Source;
import dev.lpc.syntax.Keywords;
import dev.lpc.syntax.Lexer;
import dev.lpc.testing.Golden;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The extension for VS Code repeats what the compiler knows. */
class ExtensionTest {
    private static final Path ROOT = Path.of("..");

    @Test
    void hasTheVersionOfTheCompiler() {
        Matcher version = Pattern.compile("<version>(.*?)</version>").matcher(Golden.read(ROOT.resolve("pom.xml")));
        assertThat(version.find()).isTrue();
        assertThat(read("package.json").get("version").getAsString()).isEqualTo(version.group(1));
    }

    @Test
    void highlightsExactlyTheKeywords() {
        JsonObject keyword =
                read("lpc.tmLanguage.json").getAsJsonObject("repository").getAsJsonObject("keyword");
        List<String> highlighted = new ArrayList<>();
        for (JsonElement rule : keyword.getAsJsonArray("patterns")) {
            String withoutEscapes =
                    rule.getAsJsonObject().get("match").getAsString().replaceAll("\\\\p\\{.}|\\\\.", "");
            // The lexer gives `in₁` its ASCII spelling.
            Pattern.compile("[a-z][a-z0-9₀-₉]*")
                    .matcher(withoutEscapes)
                    .results()
                    .forEach(word -> highlighted.add(
                            Lexer.tokens(Source.of("", word.group())).get(0).text()));
        }
        assertThat(highlighted).hasSameElementsAs(Keywords.all().toList());
    }

    private static JsonObject read(String name) {
        return JsonParser.parseString(Golden.read(ROOT.resolve("editors/vscode").resolve(name)))
                .getAsJsonObject();
    }
}
