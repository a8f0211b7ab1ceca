package org.homerounds.sheets.plans;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.UnreadableCell;
import org.jspecify.annotations.Nullable;

/** Finds a day's visits or caregivers by what people write for them: an id, or else another label that only one has. */
public final class Directory {
    private final String kind;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, Set<String>> labelled = new HashMap<>();

    private Directory(String kind) {
        this.kind = kind;
    }

    public static Directory ofVisits(Day day) {
        Directory directory = new Directory("visit");
        day.visits().forEach(visit -> directory.add(visit.id(), visit.patient(), visit.name()));
        return directory;
    }

    public static Directory ofCaregivers(Day day) {
        Directory directory = new Directory("caregiver");
        day.caregivers().forEach(caregiver -> directory.add(caregiver.id(), caregiver.name()));
        return directory;
    }

    /** Every id that the cell could mean. An export puts an apostrophe before what looks like a formula. */
    public Set<String> matches(String cell) {
        String bracketed = cell.endsWith(")") ? cell.substring(cell.lastIndexOf('(') + 1, cell.length() - 1) : cell;
        return Stream.of(cell, cell.replaceFirst("^'", ""), bracketed)
                .filter(ids::contains)
                .findFirst()
                .map(Set::of)
                .orElseGet(() -> labelled.getOrDefault(Texts.fold(cell), Set.of()));
    }

    /** The name, with the id where the name alone could mean another. */
    public String label(String id, String name) {
        return matches(name).equals(Set.of(id)) ? name : name + " (" + id + ")";
    }

    /** @throws UnreadableCell unless the cell means exactly one */
    public String idOf(String cell) {
        Set<String> found = matches(cell);
        if (found.size() > 1) {
            throw new UnreadableCell(
                    Cause.AMBIGUOUS, cell, "may be " + String.join(" or ", found) + "; write the " + kind + "'s id");
        }
        return found.stream()
                .findFirst()
                .orElseThrow(() -> UnreadableCell.isNot(cell, "the id or name of a " + kind + " of this day"));
    }

    private void add(String id, @Nullable String... labels) {
        ids.add(id);
        Stream.concat(Stream.of(id), Stream.of(labels).filter(Objects::nonNull))
                .map(Texts::fold)
                .filter(label -> !label.isEmpty())
                .forEach(label -> labelled.computeIfAbsent(label, unseen -> new TreeSet<>())
                        .add(id));
    }
}
