package org.homerounds.system.movein;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;

/** Times the import of a large centre's registers. Its name keeps it out of the tests; docs/spreadsheets.md says how to run it. */
class ImportBenchmark {
    private static final int PATIENTS = 5_000;
    private static final int RUNS = 2;

    @Test
    void timesFiveThousandPatientsWithTheirAddresses() throws IOException {
        Map<String, byte[]> files = Map.of("lists.xlsx", UntidyWorkbook.of(PATIENTS, 250));
        for (int run = 1; run <= RUNS; run++) {
            Api admin = RegisterImportTest.withCentre(Realm.newTenant().admin()).unchecked();
            JsonNode preview = timed(
                    "Preview",
                    () -> admin.upload("/centres/hang/registers/preview", files, RegisterImportTest.CHOICES));
            JsonNode stored = timed(
                    "Import",
                    () -> admin.upload(
                            "/centres/hang/registers/import?key="
                                    + preview.get("key").asText(),
                            files,
                            RegisterImportTest.CHOICES));
            assertThat(stored.get("changes")
                            .valueStream()
                            .filter(change -> change.get("after").has("location")))
                    .hasSize(PATIENTS - 1);
        }
    }

    private static JsonNode timed(String what, Supplier<Reply> call) throws IOException {
        Duration before = stacksCpuTime();
        long start = System.nanoTime();
        Reply reply = call.get().expect(200);
        System.out.printf(
                "%s: %.1f s, and %.1f s of the stack's CPU time%n",
                what,
                (System.nanoTime() - start) / 1e9,
                stacksCpuTime().minus(before).toMillis() / 1e3);
        return reply.json();
    }

    private static Duration stacksCpuTime() throws IOException {
        return Stack.get().processes().stream()
                .map(process -> process.info().totalCpuDuration().orElseThrow())
                .reduce(Duration.ZERO, Duration::plus);
    }
}
