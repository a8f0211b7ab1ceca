package org.homerounds.model.day;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The words of a name or an address, whatever their case, accents and punctuation. */
record Spelling(List<String> words) {
    private static final Pattern MARKS = Pattern.compile("\\p{InCombiningDiacriticalMarks}");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
    private static final int SHORTEST_WITH_A_SLIP = 5;

    static Spelling of(@Nullable String text) {
        String plain = MARKS.matcher(Normalizer.normalize(text == null ? "" : text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
        return new Spelling(
                WORD.matcher(plain).results().map(MatchResult::group).toList());
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    /** The same for the same words in any order. */
    String sorted() {
        return words.stream().sorted().collect(Collectors.joining(" "));
    }

    /** Whether each word of the shorter is in the longer, but for a slip of the pen, and their numbers are the same. */
    boolean isLike(Spelling other) {
        if (words.size() > other.words.size()) {
            return other.isLike(this);
        }
        List<String> left = new ArrayList<>(other.words);
        List<String> unmatched =
                words.stream().filter(word -> !left.remove(word)).toList();
        return !isEmpty()
                && unmatched.stream().allMatch(word -> left.removeIf(theirs -> isSlip(word, theirs)))
                && left.stream().noneMatch(Spelling::isNumbered);
    }

    List<String> numbers() {
        return words.stream().filter(Spelling::isNumbered).toList();
    }

    private static boolean isNumbered(String word) {
        return word.chars().anyMatch(Character::isDigit);
    }

    /** One letter added, dropped or changed, or two swapped. A last vowel is no slip: it tells Paula from Paul. */
    private static boolean isSlip(String one, String other) {
        if (Math.max(one.length(), other.length()) < SHORTEST_WITH_A_SLIP || isNumbered(one) || isNumbered(other)) {
            return false;
        }
        int shorter = Math.min(one.length(), other.length());
        int head = 0;
        while (head < shorter && one.charAt(head) == other.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        String mine = one.substring(head, one.length() - tail);
        String theirs = other.substring(head, other.length() - tail);
        if (mine.length() <= 1 && theirs.length() <= 1) {
            return tail > 0 || !(mine + theirs).matches(".?[AEIOU].?");
        }
        return mine.length() == 2
                && new StringBuilder(mine).reverse().toString().equals(theirs);
    }
}
