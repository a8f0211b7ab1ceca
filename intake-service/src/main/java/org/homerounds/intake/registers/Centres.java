package org.homerounds.intake.registers;

import io.smallrye.mutiny.Uni;
import jakarta.persistence.LockModeType;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.model.day.Day;
import org.homerounds.platform.problems.ProblemException;

/** What other writes need of a centre, within their own transaction. */
public final class Centres {
    private Centres() {}

    /** A new centre takes its details from its first day. */
    public static Uni<Boolean> createIfNew(Mutiny.Session session, String tenant, Day day) {
        return Register.CENTRES.of(tenant).insertIfNew(session, CentreEntry.of(day));
    }

    /** Holding a centre's lock puts the changes to its days and plans in one order. */
    public static Uni<Void> lock(Mutiny.Session session, String tenant, String id) {
        return Register.CENTRES
                .of(tenant)
                .find(session, id, LockModeType.PESSIMISTIC_WRITE)
                .onItem()
                .ifNull()
                .failWith(Centres::unknown)
                .replaceWithVoid();
    }

    static ProblemException unknown() {
        return new ProblemException(404, "There is no such centre. An admin can add it.");
    }
}
