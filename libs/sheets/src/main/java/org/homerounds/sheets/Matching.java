package org.homerounds.sheets;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How the sheets, columns and words of some files were understood, for a planner to confirm or change by {@link
 * SheetChoices}.
 *
 * @param fields by kind of list, all that a column may hold
 */
public record Matching(List<Sheet> sheets, List<Word> words, Map<String, List<String>> fields) {
    /**
     * @param key stands for a sheet with these headings, in this file and the next
     * @param list its kind; null if it is left out
     */
    public record Sheet(String name, String key, @Nullable String list, List<Match> columns) {}

    /**
     * @param heading made unique within its sheet; the letter in brackets for a column that has none
     * @param field null if it is left out
     * @param doubt why it needs a decision, if it does
     * @param suggestion the likeliest field for such a one
     */
    public record Match(
            String letter,
            String heading,
            List<String> samples,
            @Nullable String field,
            @Nullable String doubt,
            @Nullable String suggestion) {}

    /**
     * A word that stands for a visit's window or for a shift.
     *
     * @param hours null until the planner says
     * @param guessed whether those are only the usual meaning
     */
    public record Word(String text, boolean shift, @Nullable String hours, boolean guessed) {}
}
