package org.homerounds.sheets.cells;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/** The words of exported files. A language that has none gets English, whatever the machine's own is. */
public record Words(ResourceBundle bundle) {
    public static Words in(Locale language) {
        return new Words(ResourceBundle.getBundle(
                "org.homerounds.sheets.words",
                language,
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES)));
    }

    public String get(String key) {
        return bundle.getString(key);
    }

    public String getOr(String key, String otherwise) {
        return bundle.containsKey(key) ? bundle.getString(key) : otherwise;
    }

    public List<String> all(String prefix, List<String> keys) {
        return keys.stream().map(key -> get(prefix + key)).toList();
    }
}
