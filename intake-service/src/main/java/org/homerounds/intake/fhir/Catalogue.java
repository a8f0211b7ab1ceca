package org.homerounds.intake.fhir;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.homerounds.intake.registers.Entry;

/** The tenant's services or skills, which a concept names by an id as its code, or by a name as its text. */
record Catalogue(List<? extends Entry> entries) {

    Optional<String> find(CodeableConcept concept) {
        return only(entry -> concept.getCoding().stream().map(Coding::getCode).anyMatch(entry.id()::equals))
                .or(() -> only(entry -> words(concept).anyMatch(word -> word.equalsIgnoreCase(entry.name()))));
    }

    private Optional<String> only(Predicate<Entry> named) {
        List<String> ids = entries.stream()
                .filter(entry -> !entry.retired() && named.test(entry))
                .map(Entry::id)
                .toList();
        return ids.size() == 1 ? Optional.of(ids.get(0)) : Optional.empty();
    }

    private static Stream<String> words(CodeableConcept concept) {
        return Stream.concat(
                        Stream.of(concept.getText()),
                        concept.getCoding().stream().map(Coding::getDisplay))
                .filter(Objects::nonNull)
                .map(String::strip);
    }

    /** For a message. */
    static String quote(CodeableConcept concept) {
        return Stream.concat(concept.getCoding().stream().map(Coding::getCode), words(concept))
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining("\" or \"", "\"", "\""));
    }
}
