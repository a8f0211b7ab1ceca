package org.homerounds.intake.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.homerounds.intake.Monday;
import org.homerounds.model.day.Day;
import org.homerounds.platform.problems.ProblemException;
import org.junit.jupiter.api.Test;

class PersonTest {
    private final Day monday = Monday.day("""
            {'id': 'v1', 'name': 'Ada', 'address': 'Elm Street 1', 'minutes': 5},
            {'id': 'v2', 'name': 'Ben', 'address': 'Elm Street 1', 'minutes': 5},
            {'id': 'v3', 'name': 'Ada', 'address': 'Elm Street 1', 'minutes': 9}""");
    private final Day tuesday = Monday.day("""
            {'id': 'v1', 'name': 'Ben', 'address': 'Elm Street 1', 'minutes': 5},
            {'id': 'v2', 'name': 'Ada', 'address': 'Elm Street 1', 'minutes': 5}""").movedTo(Monday.DATE.plusDays(1));

    private Person find(String id, LocalDate date) {
        Person.Search search = new Person.Search(id, date);
        search.see(monday);
        search.see(tuesday);
        return search.found();
    }

    @Test
    void aRowsNumberThatWasSeveralPeoplesIsRefusedUntilItsDateIsGiven() {
        assertThatThrownBy(() -> find("v1", null)).isInstanceOf(ProblemException.class);
        assertThat(find("v1", tuesday.date()).visitsIn(monday)).containsOnlyKeys(1);
    }

    @Test
    void aPersonIsFoundUnderWhateverIdsTheyHad() {
        assertThat(find("v3", null).visitsIn(monday)).containsOnlyKeys(0, 2);
        assertThat(find("v3", null).visitsIn(tuesday)).containsOnlyKeys(1);
    }
}
