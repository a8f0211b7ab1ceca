package org.homerounds.sheets.columns;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.sheets.cells.CellForm;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.tables.Header;

/**
 * A column, and the field of the day document that it fills.
 *
 * @param field a path within a row's object, as faults spell it: {@code windows[0].latestStart}
 * @param headings folded wordings that mean this column
 * @param looseHeadings those that mean it only where no other column does
 */
public record Column(
        String key,
        String field,
        JsonPointer pointer,
        CellForm form,
        String turkish,
        Set<String> headings,
        Set<String> looseHeadings,
        boolean required) {
    /** @param wordings parted by commas, with a question mark after each loose one */
    public static Column of(String key, String field, CellForm form, String turkish, String wordings) {
        Set<String> firm = new HashSet<>(List.of(Texts.fold(key), Texts.fold(turkish)));
        Set<String> loose = new HashSet<>();
        Arrays.stream(wordings.split(","))
                .forEach(wording -> (wording.endsWith("?") ? loose : firm).add(Texts.fold(wording)));
        firm.removeAll(loose);
        JsonPointer pointer = JsonPointer.compile("/" + field.replace("]", "").replaceAll("[.\\[]", "/"));
        return new Column(key, field, pointer, form, turkish, Set.copyOf(firm), Set.copyOf(loose), false);
    }

    /** The same column of another table, which keeps its value elsewhere or in another form. */
    Column at(String path, CellForm other) {
        return new Column(
                key, path, of(key, path, other, turkish, "").pointer, other, turkish, headings, looseHeadings, false);
    }

    /** With more wordings. */
    Column or(String wordings) {
        Column more = of(key, field, form, turkish, wordings);
        return new Column(
                key,
                field,
                pointer,
                form,
                turkish,
                union(headings, more.headings),
                union(looseHeadings, more.looseHeadings),
                required);
    }

    private static Set<String> union(Set<String> some, Set<String> others) {
        return Stream.concat(some.stream(), others.stream())
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }

    Column needed() {
        return new Column(key, field, pointer, form, turkish, headings, looseHeadings, true);
    }

    /** @param word a folded heading, or a {@link Header#CHOSEN} key */
    public boolean isNamedBy(String word, boolean firmly) {
        return firmly ? headings.contains(word) || isChosenBy(word) : looseHeadings.contains(word);
    }

    public boolean isChosenBy(String word) {
        return word.startsWith(Header.CHOSEN) && word.equals(Header.CHOSEN + key);
    }

    public String heading(Locale language) {
        return language.getLanguage().equals("tr") ? turkish : key;
    }

    public String cellOf(JsonNode entry) {
        boolean unset = form == CellForm.FLAG && entry.at(pointer.head()).isObject();
        return form.write(unset ? BooleanNode.valueOf(entry.at(pointer).asBoolean()) : entry.at(pointer));
    }

    public void put(ObjectNode entry, JsonNode value) {
        if (form == CellForm.WINDOWS) {
            value.forEach(entry.withArray(pointer)::add);
        } else {
            entry.withObject(pointer.head()).set(pointer.last().getMatchingProperty(), value);
        }
    }
}
