package org.homerounds.sheets.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.homerounds.sheets.SheetLimits;

/** What an OpenDocument file's styles say of strikes and hidden sheets. */
final class OdsStyles {
    private static final int MOST_ANCESTORS = 20;

    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, Boolean> strikes = new HashMap<>();
    private final Set<String> hidden = new HashSet<>();

    /** Takes in a {@code style} element. */
    void read(String file, Xml xml) throws XMLStreamException {
        String name = xml.attribute("name");
        parents.put(name, xml.attribute("parent-style-name"));
        SheetLimits.checkCells(file, parents.size());
        for (int style = xml.depth(); xml.nextWithin(style); ) {
            String line = xml.attribute("text-line-through-style");
            if (!line.isEmpty()) {
                strikes.put(name, !line.equals("none"));
            }
            if (xml.name().equals("table-properties") && !xml.flag("display", true)) {
                hidden.add(name);
            }
        }
    }

    /** @param around whether the text around is struck, which holds where the style says nothing */
    boolean strikes(String style, boolean around) {
        return Stream.iterate(style, name -> !name.isEmpty(), name -> parents.getOrDefault(name, ""))
                .limit(MOST_ANCESTORS)
                .map(strikes::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(around);
    }

    boolean hides(String style) {
        return hidden.contains(style);
    }
}
