package org.homerounds.sheets.files;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shows a whole number in a format such as {@code 0### ### ## ##} or {@code "+"0}, as phone numbers have them. */
final class DigitMask {
    private static final Pattern UP_TO = Pattern.compile("\\[<=(\\d+)]([^;]*);(.*)");
    private static final Pattern PART = Pattern.compile("\"[^\"]*\"|[\\\\_].|\\[[^]]*]|.");
    private static final int LONGEST_FORMAT = 100;

    private DigitMask() {}

    /** The digits alone, if the format is of another kind. */
    static String show(String digits, String format) {
        if (format.length() > LONGEST_FORMAT) {
            return digits;
        }
        Matcher upTo = UP_TO.matcher(format);
        if (upTo.matches()) {
            return show(
                    digits, upTo.group(new BigInteger(digits).compareTo(new BigInteger(upTo.group(1))) <= 0 ? 2 : 3));
        }
        List<String> parts = PART.matcher(format)
                .results()
                .map(MatchResult::group)
                .takeWhile(part -> !part.equals(";"))
                .toList();
        int places = (int) parts.stream().filter(DigitMask::isPlace).count();
        if (places == 0 || parts.stream().anyMatch(part -> part.matches("[.,%\\p{L}]"))) {
            return digits;
        }
        StringBuilder shown = new StringBuilder();
        int written = 0;
        for (String part : parts) {
            if (isPlace(part)) {
                int until = Math.max(0, digits.length() - --places);
                shown.append(until == 0 && part.equals("0") ? "0" : digits.substring(written, until));
                written = until;
            } else {
                shown.append(literal(part));
            }
        }
        return shown.toString().strip();
    }

    private static boolean isPlace(String part) {
        return part.equals("0") || part.equals("#");
    }

    private static String literal(String part) {
        return switch (part.charAt(0)) {
            case '"' -> part.replace("\"", "");
            case '\\' -> part.substring(1);
            case '_', '[' -> "";
            default -> part;
        };
    }
}
