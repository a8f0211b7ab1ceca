package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.util.Locale;

/** Folds text so that a search finds it however its case and accents are typed, in any server locale. */
final class SearchWords {
    private SearchWords() {}

    /** The name comes first, so that lists can sort by this. */
    static String of(Entry entry) {
        return fold(requireNonNullElse(entry.name(), entry.id()) + " " + entry.id() + " "
                + String.join(" ", entry.otherWords()));
    }

    static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i')
                .replace("ß", "ss")
                .strip();
    }
}
