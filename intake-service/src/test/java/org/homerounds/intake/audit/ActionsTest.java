package org.homerounds.intake.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActionsTest {
    @ParameterizedTest
    @CsvSource({
        "GET, readDay, read",
        "GET, exportPatient, export",
        "HEAD, downloadMatrixText, export",
        "POST, previewEdit, read",
        "POST, checkDraft, read",
        "POST, importDay, read",
        "POST, importPlan, change",
        "DELETE, removePin, change",
        "DELETE, erasePatient, erase"
    })
    void aRequestIsListedAsWhatItAsksFor(String method, String operation, String action) {
        assertThat(Actions.of(method, operation)).hasToString(action);
    }

    @ParameterizedTest
    @CsvSource({"200, done", "304, done", "400, refused", "429, refused", "500, failed", ", unknown"})
    void itsStatusTellsWhatCameOfIt(Integer status, String outcome) {
        assertThat(Outcome.of(status)).hasToString(outcome);
    }
}
