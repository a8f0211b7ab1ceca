package org.homerounds.intake.registers;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Caregiver;
import org.jspecify.annotations.Nullable;

/** Something that a visit may need. Within a family, a higher level covers every lower one. */
public record Skill(
        String id,
        @Nullable String name,
        @Nullable String family,
        @Nullable Integer level,
        boolean retired) implements Entry {
    static Skill read(JsonValue json, EntryForm form) {
        json.object("id", "name", "family", "level", "retired");
        Skill skill = new Skill(
                form.id(json),
                form.text(json.get("name")),
                form.text(json.get("family")),
                form.optionalCount(json.get("level"), 100),
                form.retired(json));
        if ((skill.family == null) != (skill.level == null)) {
            json.get(skill.family == null ? "family" : "level").refuse("is missing; a family and a level go together");
        }
        return skill;
    }

    /** A caregiver with every skill that their own cover. A day lists them all, so that it stands alone. */
    public static Caregiver withCovered(Caregiver caregiver, List<Skill> register) {
        Set<String> all = new LinkedHashSet<>(caregiver.skills());
        for (Skill held : register) {
            if (caregiver.skills().contains(held.id)) {
                register.stream().filter(held::covers).forEach(lower -> all.add(lower.id));
            }
        }
        return caregiver.withSkills(List.copyOf(all));
    }

    private boolean covers(Skill other) {
        return family != null
                && family.equals(other.family)
                && level != null
                && other.level != null
                && level > other.level;
    }

    @Override
    public List<String> otherWords() {
        return Stream.ofNullable(family).toList();
    }
}
