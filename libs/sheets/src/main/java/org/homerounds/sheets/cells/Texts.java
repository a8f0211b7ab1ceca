package org.homerounds.sheets.cells;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text and lists in cells. What trimming or splitting would change is written in quotes, so that it comes back. */
public final class Texts {
    /** An empty list, which an empty cell is not: no allowed caregivers means that nobody may go. */
    static final String NOBODY = "(nobody)";

    private static final String SEPARATORS = ",;|\n\r";
    private static final Set<String> DASHES = Set.of("-", "–", "—");
    private static final Pattern ERROR = Pattern.compile("#(N/A|NV|YOK|[\\p{Lu}/0]{3,12}[!?]|#{2,})");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern UNTELLING = Pattern.compile("[\\s\\h_\\p{Pd}\\p{InCombiningDiacriticalMarks}]");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

    private Texts() {}

    /** Takes off no-break and zero-width spaces too, which come along with pasted text. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Letters and digits alone, with no case or accents, the same in every locale. */
    public static String fold(String text) {
        String lower = text.toLowerCase(Locale.ROOT).replace('ı', 'i').replace("ß", "ss");
        return NOT_ALPHANUMERIC
                .matcher(Normalizer.normalize(lower, Normalizer.Form.NFKD))
                .replaceAll("");
    }

    /** For the names of skills and services, in which signs count: "level 2+" is not "level 2". */
    public static String spelling(String name) {
        return UNTELLING
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
    }

    /** The first few, folded. */
    public static List<String> words(String text) {
        return WORD.matcher(cut(text, 500))
                .results()
                .map(word -> fold(word.group()))
                .toList();
    }

    /** Shortens without parting a surrogate pair. */
    public static String cut(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most);
    }

    public static boolean isDash(String cell) {
        return DASHES.contains(cell);
    }

    /** What a spreadsheet program shows for a failed formula, or for a column too narrow. */
    public static boolean isError(String cell) {
        return cell.startsWith("#") && ERROR.matcher(cell).matches();
    }

    public static String read(String cell) {
        return isQuoted(cell) && needsQuotes(cell) ? cell.substring(1, cell.length() - 1) : cell;
    }

    public static String write(String text) {
        return needsQuotes(text) ? '"' + text + '"' : text;
    }

    public static List<String> readList(String cell) {
        if (cell.equals(NOBODY)) {
            return List.of();
        }
        List<String> items = new ArrayList<>();
        boolean inQuotes = false;
        int from = 0;
        for (int i = 0; i <= cell.length(); i++) {
            if (i == cell.length() || (!inQuotes && SEPARATORS.indexOf(cell.charAt(i)) >= 0)) {
                String item = trim(cell.substring(from, i));
                if (!item.isEmpty()) {
                    items.add(
                            isQuoted(item)
                                    ? item.substring(1, item.length() - 1).replace("\"\"", "\"")
                                    : item);
                }
                from = i + 1;
            } else if (cell.charAt(i) == '"') {
                inQuotes = !inQuotes;
            }
        }
        if (inQuotes || items.isEmpty()) {
            throw UnreadableCell.isNot(cell, "a list such as a, b");
        }
        return items;
    }

    public static String writeList(List<String> items) {
        return items.isEmpty() ? NOBODY : items.stream().map(Texts::writeItem).collect(Collectors.joining(", "));
    }

    private static String writeItem(String item) {
        boolean plain = !needsQuotes(item)
                && !isDash(item)
                && !item.equals(NOBODY)
                && item.chars().noneMatch(c -> c == '"' || SEPARATORS.indexOf(c) >= 0);
        return plain ? item : '"' + item.replace("\"", "\"\"") + '"';
    }

    /** Quotes around ordinary text are the user's own, and stay. */
    private static boolean needsQuotes(String text) {
        int layers = 0;
        while (text.length() >= 2 * layers + 2
                && text.charAt(layers) == '"'
                && text.charAt(text.length() - 1 - layers) == '"') {
            layers++;
        }
        String core = text.substring(layers, text.length() - layers);
        return core.isEmpty() || !trim(core).equals(core) || isError(core);
    }

    private static boolean isQuoted(String text) {
        return text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }
}
