package org.homerounds.system.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;

/**
 * Times the reports of a tenant with 300 centres. One centre's month is lived through the API; what is counted of it is
 * then copied in the database to the other centres, and its sums to eleven more months.
 */
class FiguresBenchmark {

    private static final int CENTRES = 300;
    private static final int RUNS = 3;
    private static final List<String> QUESTIONS = List.of(
            "totals?by=centre",
            "totals?by=date",
            "totals?by=caregiver",
            "totals?by=service",
            "totals?by=vehicle",
            "gaps?by=skill",
            "gaps?by=centre",
            "lengths?",
            "patients?",
            "visits?measure=criticalMissed",
            "visits?measure=noTime",
            "export?");

    private BusyMonth month;

    @Test
    void measure() {
        month = new BusyMonth(16).register(9).live();
        month.admin.get("/figures/export?" + month.span()).expect(200);
        long due = due(month.span());
        copyToOtherCentres();
        assertThat(due(month.span())).isEqualTo(CENTRES * due);
        System.out.printf("%d visits in a centre's month%n", due);
        time("month", month.span(), QUESTIONS);

        sql("""
                insert into figure_tally select tenant, centre, date - 31 * n, kind, key, part, name, counts
                from generate_series(1, 11) n, figure_tally order by n""");
        sql("vacuum analyze figure_tally");
        String year = "from=" + month.month.atDay(1).minusDays(11 * 31) + "&until=" + month.month.atEndOfMonth();
        assertThat(due(year)).isEqualTo(12 * CENTRES * due);
        // Visits, and so patients' figures, are not kept for a year.
        time(
                "year",
                year,
                QUESTIONS.stream()
                        .filter(each -> !each.matches("(patients|visits).*"))
                        .toList());
    }

    private void copyToOtherCentres() {
        String each = "generate_series(2, " + CENTRES + ") n";
        String own = "'" + month.centre + "'";
        String renamed = "convert_to(replace(convert_from(document, 'UTF8'), " + own + ", 'c' || n), 'UTF8')";
        sql("""
                insert into register_entry (id, tenant, centre, register, code, revision, retired, words, document)
                select gen_random_uuid(), tenant, replace(centre, %1$s, 'c' || n), register, replace(code, %1$s, 'c' || n),
                    revision, retired, words, %2$s
                from %3$s, register_entry where register in ('centres', 'caregivers')""".formatted(own, renamed, each));
        sql("""
                insert into figure_tally select tenant, 'c' || n, date, kind, key, part, name, counts
                from %s, figure_tally order by date, n""".formatted(each));
        sql("""
                insert into visit_outcome select tenant, 'c' || n, date, id, person, caregiver, vehicle, service, seconds,
                    skills, hour, measures, published_at, reported_at, updated_at, %s
                from generate_series('%s'::date, '%s', '1 day') as days (day), %s,
                    lateral (select * from visit_outcome where centre = %s and date = days.day::date offset 0) visits""".formatted(renamed, month.month.atDay(1), month.month.atEndOfMonth(), each, own));
        sql("vacuum analyze figure_tally, visit_outcome, register_entry");
    }

    private void time(String span, String dates, List<String> questions) {
        for (String question : questions) {
            System.out.printf(
                    Locale.ROOT,
                    "%-5s %-30s one centre %5.2f s, the tenant %5.2f s%n",
                    span,
                    question,
                    seconds("/centres/" + month.centre + "/figures/" + question + "&" + dates),
                    seconds("/figures/" + question + "&" + dates));
        }
    }

    /** The median, through the gateway. */
    private double seconds(String path) {
        return IntStream.range(0, RUNS)
                .mapToDouble(run -> {
                    long began = System.nanoTime();
                    month.admin.unchecked().get(path).expect(200);
                    return (System.nanoTime() - began) / 1e9;
                })
                .sorted()
                .toArray()[RUNS / 2];
    }

    private long due(String dates) {
        return month.admin
                .get("/figures/totals?" + dates)
                .expect(200)
                .json()
                .at("/total/due")
                .asLong();
    }

    private void sql(String statement) {
        Stack.get().sql("intake", month.tenant.id(), statement);
    }
}
