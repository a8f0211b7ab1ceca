package org.homerounds.sheets.files;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The format's own escapes, such as {@code _x000D_}, which fastexcel does not write. */
final class XlsxEscapes {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4})|[\\r\\x{FFFE}\\x{FFFF}]");

    private XlsxEscapes() {}

    static String read(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    static String write(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }
}
