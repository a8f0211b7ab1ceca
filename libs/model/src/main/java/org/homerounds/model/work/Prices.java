package org.homerounds.model.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Rates;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weights;
import org.homerounds.model.day.Wishes;
import org.jspecify.annotations.Nullable;

/** What a day's priorities, soft windows and wishes come to under its preset, in seconds. */
public final class Prices {
    private final Weights weights;
    private final Timeline timeline;
    private final long lesserPenalties;

    public Prices(Day day) {
        weights = day.preset().weights();
        timeline = day.timeline();
        lesserPenalties = day.visits().stream()
                .filter(visit -> visit.priority() != Priority.CRITICAL)
                .mapToLong(Prices::ownPenalty)
                .sum();
    }

    public int penalty(Visit visit) {
        return Math.toIntExact(ownPenalty(visit) + (visit.priority() == Priority.CRITICAL ? lesserPenalties : 0));
    }

    private static long ownPenalty(Visit visit) {
        return Timeline.seconds(visit.penalty())
                / (visit.priority() == Priority.CAN_WAIT ? Rates.CAN_WAIT_TO_NORMAL : 1);
    }

    /** The second from which its start costs; null if there is none. */
    public @Nullable Integer due(Visit visit) {
        int slack = weights.slackSeconds();
        if (visit.preferredLatestStart() != null) {
            return timeline.second(visit.preferredLatestStart()) - slack;
        }
        if (slack == 0) {
            return null;
        }
        return visit.windows().stream()
                .map(window -> timeline.second(window.latestStart()) - slack)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** For each of a visit's wishes, who meets it. */
    public static List<Predicate<Caregiver>> wishes(Visit visit) {
        Wishes wishes = visit.wishes();
        List<Predicate<Caregiver>> tests = new ArrayList<>();
        if (!wishes.preferredCaregivers().isEmpty()) {
            tests.add(caregiver -> wishes.preferredCaregivers().contains(caregiver.id()));
        }
        if (!wishes.preferredLanguages().isEmpty()) {
            tests.add(caregiver -> caregiver.traits().languages().stream()
                    .anyMatch(spoken -> wishes.preferredLanguages().stream().anyMatch(spoken::equalsIgnoreCase)));
        }
        if (wishes.preferredGender() != null) {
            tests.add(caregiver -> caregiver.traits().gender() == wishes.preferredGender());
        }
        return tests;
    }

    /** Whom the patient knows, where that counts. */
    public Optional<Predicate<Caregiver>> familiarity(Visit visit) {
        List<String> known = visit.wishes().familiarCaregivers();
        return weights.unfamiliarSeconds() > 0 && !known.isEmpty()
                ? Optional.of(caregiver -> known.contains(caregiver.id()))
                : Optional.empty();
    }
}
