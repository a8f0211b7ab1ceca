package org.homerounds.roads.addresses;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reduces the many ways of typing an address to one: no case, no accents, no punctuation, and the short forms. */
final class Words {
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern SPELLED_UMLAUT = Pattern.compile("([aou])e+");
    private static final Pattern SPACED_RANGE = Pattern.compile("(?<=\\d)\\s*[-–;/]\\s*(?=\\d)");
    private static final Pattern SPACED_LETTER = Pattern.compile("(?<=\\d) (?=\\p{L}([\\s,]|$))");
    private static final String NUMBER = "\\d+(?:\\p{L}(?!\\p{L}))?";
    private static final Pattern WORD = Pattern.compile(NUMBER + "(?:-" + NUMBER + ")*|\\p{L}+");
    private static final Map<String, String> SHORT_FORMS = Map.ofEntries(
            Map.entry("sankt", "st"),
            Map.entry("saint", "st"),
            Map.entry("street", "st"),
            Map.entry("doktor", "dr"),
            Map.entry("drive", "dr"),
            Map.entry("road", "rd"),
            Map.entry("lane", "ln"),
            Map.entry("avenu", "av"),
            Map.entry("ave", "av"),
            Map.entry("boulevard", "bd"),
            Map.entry("blvd", "bd"),
            Map.entry("caddesi", "cd"),
            Map.entry("cad", "cd"),
            Map.entry("sokak", "sk"),
            Map.entry("sokagi", "sk"),
            Map.entry("sok", "sk"));

    private Words() {}

    static List<String> of(String text) {
        String plain = ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace('ı', 'i')
                .replace('ø', 'o')
                .replace('ł', 'l');
        // ü is typed as u or as ue, so all three must come out alike.
        plain = SPELLED_UMLAUT.matcher(plain).replaceAll("$1");
        plain = SPACED_LETTER
                .matcher(SPACED_RANGE.matcher(plain).replaceAll("-"))
                .replaceAll("");
        return WORD.matcher(plain)
                .results()
                .map(MatchResult::group)
                .map(Words::shorten)
                .toList();
    }

    /** One string for a name, however it is split by spaces and hyphens. */
    static String key(String name) {
        return String.join("", of(name));
    }

    static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(0));
    }

    private static String shorten(String word) {
        return SHORT_FORMS.getOrDefault(word, word).replace("strasse", "str").replace("platz", "pl");
    }
}
