package org.homerounds.model.day;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Whom a patient would have. A refusal is a rule; the rest give way at a cost. An empty list asks for nothing.
 *
 * @param familiarCaregivers those whom the patient knows
 * @param preferredLanguages any one of them will do
 */
public record Wishes(
        List<String> preferredCaregivers,
        List<String> refusedCaregivers,
        List<String> familiarCaregivers,
        List<String> preferredLanguages,
        @Nullable Gender preferredGender,
        Usual usual) {

    public static final Wishes NONE = new Wishes(List.of(), List.of(), List.of(), List.of(), null);

    public Wishes {
        preferredCaregivers = List.copyOf(preferredCaregivers);
        refusedCaregivers = List.copyOf(refusedCaregivers);
        familiarCaregivers = List.copyOf(familiarCaregivers);
        preferredLanguages = List.copyOf(preferredLanguages);
    }

    /** With nothing usual. */
    public Wishes(
            List<String> preferredCaregivers,
            List<String> refusedCaregivers,
            List<String> familiarCaregivers,
            List<String> preferredLanguages,
            @Nullable Gender preferredGender) {
        this(
                preferredCaregivers,
                refusedCaregivers,
                familiarCaregivers,
                preferredLanguages,
                preferredGender,
                Usual.NONE);
    }

    public Wishes withUsual(Usual asARule) {
        return new Wishes(
                preferredCaregivers,
                refusedCaregivers,
                familiarCaregivers,
                preferredLanguages,
                preferredGender,
                asARule);
    }

    public Wishes withFamiliar(List<String> known) {
        return new Wishes(preferredCaregivers, refusedCaregivers, known, preferredLanguages, preferredGender, usual);
    }

    /** The same wishes, naming no caregivers but these. */
    public Wishes among(Set<String> caregivers) {
        UnaryOperator<List<String>> present =
                ids -> ids.stream().filter(caregivers::contains).toList();
        return new Wishes(
                present.apply(preferredCaregivers),
                present.apply(refusedCaregivers),
                present.apply(familiarCaregivers),
                preferredLanguages,
                preferredGender,
                new Usual(present.apply(usual.caregivers()), usual.start()));
    }
}
