package org.homerounds.sheets;

import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;

/** The words of exported files. A language that has none gets English, whatever the machine's own is. */
record Words(ResourceBundle bundle) {
    static Words in(Locale language) {
        return new Words(ResourceBundle.getBundle(
                "org.homerounds.sheets.words",
                language,
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES)));
    }

    String get(String key) {
        return bundle.getString(key);
    }

    String getOr(String key, String otherwise) {
        return bundle.containsKey(key) ? bundle.getString(key) : otherwise;
    }

    List<String> all(String prefix, List<String> keys) {
        return keys.stream().map(key -> get(prefix + key)).toList();
    }
}
