package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.homerounds.formats.json.Json;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The page has Turkish for all that the services can say. It needs no stack. */
class TurkishFaultsTest {
    private static final String CATALOGUE = "visualization-service/src/main/resources/web/app/words/server-tr.json";

    private static Set<String> said;
    private static JsonNode catalogue;

    @BeforeAll
    static void read() throws IOException {
        said = ServerPhrases.in(Stack.HOME);
        catalogue = Json.read(Files.readAllBytes(Stack.HOME.resolve(CATALOGUE)), JsonNode.class);
    }

    @Test
    void everyPhraseOfTheServicesIsTranslated() {
        assertThat(said.stream().filter(phrase -> !catalogue.has(phrase)))
                .as("Add each to %s, with its Turkish, or with null if no user can see it", CATALOGUE)
                .isEmpty();
    }

    @Test
    void nothingIsTranslatedThatTheyNoLongerSay() {
        assertThat(catalogue.properties().stream().map(Map.Entry::getKey).filter(phrase -> !said.contains(phrase)))
                .as("Remove each from %s", CATALOGUE)
                .isEmpty();
    }

    @Test
    void aTranslationHasEachValueOfItsPhrase() {
        assertThat(catalogue.properties())
                .filteredOn(entry -> !entry.getValue().isNull())
                .allSatisfy(entry -> {
                    int values = blanks("(\\{})+", entry.getKey()).size();
                    List<String> used = blanks("\\{\\d*}", entry.getValue().asText());
                    assertThat(used)
                            .as(entry.getKey())
                            .containsExactlyInAnyOrderElementsOf(IntStream.rangeClosed(1, values)
                                    .mapToObj(blank -> used.contains("{}") ? "{}" : "{" + blank + "}")
                                    .toList());
                });
    }

    private static List<String> blanks(String form, String text) {
        return Pattern.compile(form)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
