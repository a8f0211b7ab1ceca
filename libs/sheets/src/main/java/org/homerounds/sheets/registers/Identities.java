package org.homerounds.sheets.registers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.UnreadableCell;
import org.homerounds.sheets.columns.Columns;
import org.jspecify.annotations.Nullable;

/** Finds the stored entry that each listed one is, so that an import never doubles anyone. */
final class Identities {
    private static final Pattern MADE_UP = Pattern.compile("[pc]-[a-z0-9]{8}");
    private static final int LONGEST_ID = 80;
    private static final int LETTERS_PER_TYPO = 8;
    /** Among more who share a name or an address, a likeness proves nothing. */
    private static final int MOST_RIVALS = 100;

    private final Shape shape;
    private final Remarks remarks;
    private final Map<String, ObjectNode> unclaimed = new LinkedHashMap<>();
    private final Map<Listed, ObjectNode> found = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    Identities(Shape shape, List<Listed> listed, List<ObjectNode> stored, Remarks remarks) {
        this.shape = shape;
        this.remarks = remarks;
        stored.forEach(entry -> unclaimed.put(entry.path("id").asText(), entry));
        taken.addAll(unclaimed.keySet());
        Map<String, String> idsByName = new HashMap<>();
        stored.forEach(entry -> idsByName.put(
                name(entry.path("name").asText()), entry.path("id").asText()));
        listed.forEach(entry -> claimById(entry, idsByName));
        claim(
                listed,
                (name, address) -> name(name) + "\n" + Listed.addressKey(address),
                (entry, old) -> !entry.get("name").isEmpty());
        claim(
                listed,
                (name, address) -> name(name),
                (entry, old) -> mayBe(entry, old) && !entry.get("name").isEmpty());
        claim(
                listed,
                (name, address) -> Listed.addressKey(address),
                (entry, old) -> mayBe(entry, old) && isMistyped(entry, old));
        listed.stream().map(Identities::ownId).forEach(taken::add);
    }

    /** Null for a new one. */
    @Nullable
    ObjectNode storedAs(Listed entry) {
        return found.get(entry);
    }

    List<ObjectNode> unlisted() {
        return unclaimed.values().stream()
                .filter(entry -> !entry.path("retired").asBoolean())
                .toList();
    }

    String idOf(Listed entry) {
        ObjectNode stored = found.get(entry);
        if (stored != null || !ownId(entry).isEmpty()) {
            return stored == null ? ownId(entry) : stored.path("id").asText();
        }
        String gist = name(entry.get("name")) + Listed.addressKey(entry.get("address"));
        String digest =
                UUID.nameUUIDFromBytes(gist.getBytes(StandardCharsets.UTF_8)).toString();
        return unused(shape.ofPeople() ? shape.prefix() + digest.substring(0, 8) : slug(entry.get("name")), taken);
    }

    static String slug(String name) {
        String words = String.join("-", Texts.words(name.replace("+", " plus ")));
        return words.isEmpty() ? "entry" : Texts.cut(words, LONGEST_ID - 10);
    }

    static String unused(String id, Set<String> taken) {
        String unused = id;
        for (int copy = 2; !taken.add(unused); copy++) {
            unused = id + "-" + copy;
        }
        return unused;
    }

    /** With a hyphen for what no id may hold, as in "K 12/3". */
    private static String ownId(Listed entry) {
        return entry.get(Columns.ID).replaceAll("^[^\\p{L}\\p{N}]+", "").replaceAll("[^\\p{L}\\p{N}._-]+", "-");
    }

    /** An id that has passed to another person would hand them someone's door code and care. */
    private void claimById(Listed entry, Map<String, String> idsByName) {
        ObjectNode stored = unclaimed.remove(ownId(entry));
        if (stored == null) {
            return;
        }
        found.put(entry, stored);
        String name = entry.get("name");
        String before = stored.path("name").asText();
        if (!shape.ofPeople()
                || name.isEmpty()
                || before.isEmpty()
                || name(name).equals(name(before))) {
            return;
        }
        boolean moved = !entry.get("address").isEmpty()
                && !Listed.addressKey(entry.get("address"))
                        .equals(Listed.addressKey(stored.path("address").asText()));
        if (moved || idsByName.containsKey(name(name))) {
            remarks.fault(
                    entry.first(),
                    Cause.CONFLICT,
                    Columns.ID,
                    "is another person's in the register; mend it, or leave it empty");
        } else {
            noteRenaming(entry, before);
        }
    }

    /** Pairs those that share a key and fit, where neither has another to pair with. */
    private void claim(List<Listed> listed, BinaryOperator<String> key, BiPredicate<Listed, ObjectNode> fit) {
        Map<String, List<ObjectNode>> stored = unclaimed.values().stream()
                .collect(Collectors.groupingBy(entry -> key.apply(
                        entry.path("name").asText(), entry.path("address").asText())));
        listed.stream()
                .filter(entry -> !found.containsKey(entry))
                .collect(Collectors.groupingBy(
                        entry -> key.apply(entry.get("name"), entry.get("address")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((shared, entries) -> entries.forEach(entry -> {
                    List<ObjectNode> fitting = stored.getOrDefault(shared, List.of()).stream()
                            .limit(MOST_RIVALS)
                            .filter(old -> fit.test(entry, old))
                            .toList();
                    if (fitting.size() > 1 && entry.get(Columns.ID).isEmpty()) {
                        remarks.fault(
                                entry.first(), Cause.NAMESAKES, Columns.ID, "is needed, since several have this name");
                    } else if (fitting.size() == 1
                            && entries.size() <= MOST_RIVALS
                            && entries.stream()
                                            .filter(rival -> fit.test(rival, fitting.get(0)))
                                            .count()
                                    == 1) {
                        pair(entry, fitting.get(0));
                    }
                }));
    }

    private void pair(Listed entry, ObjectNode stored) {
        found.put(entry, stored);
        unclaimed.remove(stored.path("id").asText());
        if (!name(entry.get("name")).equals(name(stored.path("name").asText()))) {
            noteRenaming(entry, stored.path("name").asText());
        }
    }

    private void noteRenaming(Listed entry, String before) {
        remarks.notice(
                entry.first(), Cause.RENAMED, "name", "was taken as the new name of " + UnreadableCell.quote(before));
    }

    /** Two people whom the centre has numbered differently are two. */
    private static boolean mayBe(Listed entry, ObjectNode stored) {
        return (!stored.path("retired").asBoolean() || entry.get("address").isEmpty())
                && (entry.get(Columns.ID).isEmpty()
                        || MADE_UP.matcher(stored.path("id").asText()).matches());
    }

    private boolean isMistyped(Listed entry, ObjectNode stored) {
        String name = name(entry.get("name"));
        return !entry.get("address").isEmpty()
                && new LevenshteinDistance(Math.min(2, name.length() / LETTERS_PER_TYPO))
                                .apply(name, name(stored.path("name").asText()))
                        >= 0;
    }

    private String name(String name) {
        return Listed.nameKey(name, shape);
    }
}
