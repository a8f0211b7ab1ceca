package org.homerounds.intake.privacy;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.intake.days.DayKey;
import org.homerounds.intake.days.DayRevision;
import org.homerounds.intake.days.Days;
import org.homerounds.intake.facts.FactsRow;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.facts.Reports;
import org.homerounds.intake.fhir.Link;
import org.homerounds.intake.fhir.LinkRow;
import org.homerounds.intake.figures.Backlog;
import org.homerounds.intake.figures.Outcomes;
import org.homerounds.intake.figures.VisitOutcome;
import org.homerounds.intake.outbox.OutboxRelay;
import org.homerounds.intake.plans.RevisionPlans;
import org.homerounds.intake.plans.WeekSearches;
import org.homerounds.intake.registers.Centres;
import org.homerounds.intake.registers.Patient;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.Registers;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.platform.internal.MatrixClient;
import org.homerounds.platform.problems.ProblemException;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** Finds and erases a patient. Every call blocks. */
@Singleton
class PatientRights {
    /** How much an erasure touched. */
    record Erasure(boolean registerEntry, long days, int plans) {}

    private final Database database;
    private final Registers registers;
    private final Days days;
    private final MatrixClient matrix;
    private final OutboxRelay relay;
    private final Backlog backlog;
    private final Outcomes outcomes;

    PatientRights(
            Database database,
            Registers registers,
            Days days,
            @RestClient MatrixClient matrix,
            OutboxRelay relay,
            Backlog backlog,
            Outcomes outcomes) {
        this.database = database;
        this.registers = registers;
        this.days = days;
        this.matrix = matrix;
        this.relay = relay;
        this.backlog = backlog;
        this.outcomes = outcomes;
    }

    /** @param date see {@link Person.Search} */
    Dossier find(String tenant, String centre, String patient, @Nullable LocalDate date) {
        List<UUID> ids = database.await(tenant, session -> Days.revisionIds(session, tenant, centre));
        Person.Search search = new Person.Search(patient, date);
        List<Mention> mentions = mentions(tenant, ids, new Person(patient, null), search::see);
        Person person = search.found();
        if (person.known() != null) {
            mentions = mentions(tenant, ids, person, day -> {});
        }
        Optional<Patient> entry = registers.entry(Register.PATIENTS.of(tenant, centre), patient);
        // The totals must hold every day before an erasure takes its plans away.
        backlog.clear(tenant, centre);
        List<VisitOutcome> counted = outcomes.of(tenant, centre, Dossier.persons(patient, mentions));
        if (entry.isEmpty() && mentions.isEmpty() && counted.isEmpty()) {
            throw ProblemException.notFound("patient");
        }

        List<Report> reports = mentions.stream()
                .flatMap(mention ->
                        database
                                .await(
                                        tenant,
                                        session -> Reports.of(session, new DayKey(tenant, centre, mention.date())))
                                .stream()
                                .filter(report -> mention.ids().contains(report.visit())))
                .distinct()
                .toList();
        List<Link> links = database.await(tenant, session -> LinkRow.ofPatient(session, tenant, centre, patient));
        return new Dossier(entry.orElse(null), mentions, reports, counted, links, Set.copyOf(ids));
    }

    /** Reads one revision at a time, since a centre's may not fit in memory together. */
    private List<Mention> mentions(String tenant, List<UUID> revisions, Person person, Consumer<Day> seen) {
        List<Mention> mentions = new ArrayList<>();
        for (UUID id : revisions) {
            DayRevision revision = days.revision(tenant, id).await().indefinitely();
            Day day = revision.day();
            seen.accept(day);
            Map<Integer, Visit> own = person.visitsIn(day);
            if (!own.isEmpty()) {
                mentions.add(Mention.of(
                        revision, day, own, database.await(tenant, session -> RevisionPlans.of(session, tenant, id))));
            }
        }
        return mentions;
    }

    /**
     * A plan's times and lines tell where a patient lives even with the name gone, so their plans go whole. The caches
     * go first: if anything fails, what they are found by is still here for another try.
     */
    Erasure erase(String tenant, String centre, String patient, @Nullable LocalDate date) {
        Dossier dossier = find(tenant, centre, patient, date);
        dossier.mentions().forEach(mention -> requireUnused(mention, mention.plans()));
        matrix.forget(tenant, dossier.whereabouts());
        boolean registered = database.await(
                tenant,
                session -> Centres.lock(session, tenant, centre)
                        .chain(() -> WeekSearches.anyUnderWay(session, tenant, centre))
                        .invoke(searching -> {
                            if (searching) {
                                throw new ProblemException(
                                        409, "A week of this centre is being planned. Cancel it, or wait.");
                            }
                        })
                        .chain(() -> Days.revisionIds(session, tenant, centre))
                        .invoke(ids -> {
                            if (!dossier.searched().containsAll(ids)) {
                                throw new ProblemException(409, "A day of this centre changed meanwhile. Try again.");
                            }
                        })
                        .chain(() -> Multi.createFrom()
                                .iterable(dossier.mentions())
                                .onItem()
                                .transformToUniAndConcatenate(mention -> erase(session, tenant, centre, mention))
                                .collect()
                                .last())
                        .chain(() ->
                                Outcomes.erase(session, tenant, centre, Dossier.persons(patient, dossier.mentions())))
                        .chain(() -> LinkRow.erase(session, tenant, centre, patient))
                        .chain(() -> Register.PATIENTS.of(tenant, centre).delete(session, patient)));
        relay.nudge();
        long dates = dossier.mentions().stream().map(Mention::date).distinct().count();
        return new Erasure(registered, dates, dossier.plans().size());
    }

    private static Uni<Void> erase(Mutiny.Session session, String tenant, String centre, Mention mention) {
        DayKey day = new DayKey(tenant, centre, mention.date());
        return RevisionPlans.of(session, tenant, mention.revision())
                .invoke(plans -> requireUnused(mention, plans))
                .chain(() -> Reports.erase(session, day, mention.ids()))
                .chain(() -> FactsRow.read(session, day))
                .chain(facts -> facts.isEmpty()
                        ? Uni.createFrom().voidItem()
                        : FactsRow.write(session, day, facts.get().erasing(mention.ids())))
                .chain(() -> RevisionPlans.eraseWithRevision(session, tenant, mention.revision()))
                .chain(() -> mention.rest() == null ? Uni.createFrom().voidItem() : session.persist(mention.rest()));
    }

    /** Caregivers must not lose the round that they are on, and a plan under way would fill the caches again. */
    private static void requireUnused(Mention mention, List<RevisionPlans.Held> plans) {
        // A night shift's round is still in use on the morning after its date.
        boolean current =
                !mention.date().isBefore(LocalDate.now(mention.timeZone()).minusDays(1));
        for (RevisionPlans.Held plan : plans) {
            if (!plan.summary().status().hasEnded()) {
                throw new ProblemException(
                        409, "A plan of " + mention.date() + " with this patient is under way. Cancel it, or wait.");
            }
            if (current && plan.summary().publishedAt() != null) {
                throw new ProblemException(
                        409,
                        "The published plan of " + mention.date()
                                + " holds this patient. Publish one without them first, or wait until the day is over.");
            }
        }
    }
}
