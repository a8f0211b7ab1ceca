package org.homerounds.sheets.days;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Texts;
import org.homerounds.sheets.cells.UnreadableCell;

/** Brings the skills and languages of a day document's entries to one spelling, and adds the skills that services need. */
final class Skills {
    private final List<Entry> caregivers;
    private final List<Entry> visits;
    private final List<Remark> notices;
    private final Set<String> told = new HashSet<>();

    /** An entry of the document, and where its row is. */
    record Entry(ObjectNode fields, String sheet, int row) {}

    Skills(List<Entry> caregivers, List<Entry> visits, List<Remark> notices) {
        this.caregivers = caregivers;
        this.visits = visits;
        this.notices = notices;
    }

    /** The first caregiver's spelling holds. */
    void respell() {
        Map<String, String> skills = spellings("skills");
        Map<String, String> languages = spellings("languages");
        Stream.concat(caregivers.stream(), visits.stream())
                .forEach(entry -> respell(entry, "skills", "skills", skills));
        caregivers.forEach(entry -> respell(entry, "languages", "languages", languages));
        visits.forEach(entry -> respell(entry, "preferredLanguages", "preferred_languages", languages));
    }

    /**
     * A visit with no skills needs those of its service: the registers', or else a caregiver's skill of that name.
     *
     * @param registered skills by the name of a service
     */
    void addThoseOfServices(Map<String, List<String>> registered) {
        Map<String, List<String>> needs = new HashMap<>();
        spellings("skills").forEach((key, skill) -> needs.put(key, List.of(skill)));
        registered.forEach((service, skills) -> needs.put(Texts.spelling(service), skills));
        for (Entry visit : visits) {
            String service = visit.fields().path("service").asText();
            if (visit.fields().has("skills") || service.isBlank()) {
                continue;
            }
            Set<String> skills = new LinkedHashSet<>();
            for (String part : needs.containsKey(Texts.spelling(service))
                    ? List.of(service)
                    : List.of(service.split("[,;|+\\n]"))) {
                skills.addAll(needs.getOrDefault(Texts.spelling(part), List.of()));
                if (!needs.containsKey(Texts.spelling(part)) && told.add("service " + Texts.spelling(part))) {
                    notices.add(
                            Cause.UNSKILLED_SERVICE.at(
                                    visit.sheet(),
                                    visit.row(),
                                    "service",
                                    UnreadableCell.quote(part.strip())
                                            + " is no known service or skill, so anyone may be sent; if it needs one, fill in the skills"));
                }
            }
            skills.forEach(visit.fields().withArrayProperty("skills")::add);
        }
    }

    private Map<String, String> spellings(String field) {
        Map<String, String> spellings = new HashMap<>();
        caregivers.stream()
                .flatMap(caregiver -> caregiver.fields().path(field).valueStream())
                .forEach(word -> spellings.putIfAbsent(Texts.spelling(word.asText()), word.asText()));
        spellings.remove("");
        return spellings;
    }

    private void respell(Entry entry, String field, String column, Map<String, String> spellings) {
        if (entry.fields().path(field) instanceof ArrayNode words) {
            for (int i = 0; i < words.size(); i++) {
                String word = words.get(i).asText();
                String usual = spellings.getOrDefault(Texts.spelling(word), word);
                words.set(i, usual);
                if (!usual.equals(word) && told.add(field + " " + word)) {
                    notices.add(Cause.SIMILAR_SKILL.at(
                            entry.sheet(),
                            entry.row(),
                            column,
                            UnreadableCell.quote(word) + " was taken as " + UnreadableCell.quote(usual)));
                }
            }
        }
    }
}
