package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.homerounds.sheets.cells.CellForm;
import org.homerounds.sheets.cells.UnreadableCell;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TIME     | 9:00                | 2027-01-11T09:00
            TIME     | 09.00               | 2027-01-11T09:00
            TIME     | 9 am                | 2027-01-11T09:00
            TIME     | 9                   | 2027-01-11T09:00
            TIME     | 0930                | 2027-01-11T09:30
            TIME     | 9h30                | 2027-01-11T09:30
            TIME     | 9.30 Uhr            | 2027-01-11T09:30
            TIME     | 2:30:00 PM          | 2027-01-11T14:30
            TIME     | 12 a.m.             | 2027-01-11T00:00
            TIME     | 12 pm               | 2027-01-11T12:00
            TIME     | 24:00               | 2027-01-12T00:00
            TIME     | 0,458333            | 2027-01-11T11:00
            TIME     | 12.01.2027 02:00    | 2027-01-12T02:00
            TIME     | 2027-01-12T02:00:05 | 2027-01-12T02:00:05
            DATE     | 13/01/2027          | 2027-01-13
            DATE     | 1/13/2027           | 2027-01-13
            MINUTES  | 7,5                 | 7.5
            MINUTES  | 15 min              | 15.0
            MINUTES  | 15 DK               | 15.0
            MINUTES  | 1h30                | 90.0
            MINUTES  | 1,5 hours           | 90.0
            MINUTES  | 00:15:30            | 15.5
            NUMBER   | 1.000,5             | 1000.5
            NUMBER   | 1,000,000           | 1000000.0
            NUMBER   | 1 000               | 1000.0
            NUMBER   | 0,125               | 0.125
            LATITUDE | 49,403              | 49.403
            LATITUDE | 33.9° S             | -33.9
            MODE     | BİSİKLET            | bicycle
            """)
    void readsWhatPeopleWrite(CellForm form, String cell, String value) {
        assertThat(form.read(cell, MadeUpDays.DATE).asText()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TIME     | 9.5        | ambiguous
            TIME     | 0.25       | ambiguous
            TIME     | 5          | ambiguous
            TIME     | 25:00      | unreadable
            TIME     | 9:75       | unreadable
            TIME     | 13 pm      | unreadable
            TIME     | 09:00Z     | unreadable
            WINDOWS  | 1-3 pm     | ambiguous
            WINDOWS  | mornings   | unreadable
            DATE     | 01/02/2027 | ambiguous
            DATE     | 30.02.2027 | unreadable
            NUMBER   | 1.000      | ambiguous
            NUMBER   | NaN        | unreadable
            WHOLE    | 2.5        | unreadable
            MINUTES  | 15:00      | ambiguous
            MINUTES  | 10-15      | unreadable
            MINUTES  | .          | unreadable
            LATITUDE | 49.366.614 | unreadable
            LATITUDE | 8.6 E      | unreadable
            TEXT     | #REF!      | unreadable
            LIST     | "a, b      | unreadable
            MODE     | boat       | unreadable
            """)
    void refusesWhatHasNoOneMeaning(CellForm form, String cell, String code) {
        UnreadableCell refusal = catchThrowableOfType(UnreadableCell.class, () -> form.read(cell, MadeUpDays.DATE));

        assertThat(refusal.at("Visits", 2, "any").code()).isEqualTo(code);
    }
}
