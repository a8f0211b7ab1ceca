package org.homerounds.model.week;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Visit;

/**
 * A visit that another names in one of its ties.
 *
 * @param field where it is named, as a fault gives it
 * @param isMutual whether it is not made without the one that names it
 */
record NamedVisit(String field, String id, boolean isMutual) {
    static List<NamedVisit> by(Visit visit) {
        Ties ties = visit.ties();
        List<NamedVisit> named = new ArrayList<>();
        if (ties.togetherWith() != null) {
            named.add(new NamedVisit("togetherWith", ties.togetherWith(), true));
        }
        if (ties.after() != null) {
            named.add(new NamedVisit("after.visit", ties.after().visit(), false));
        }
        ties.bonds().forEach((bond, id) -> named.add(new NamedVisit(bond.field(), id, bond == Bond.BOTH_OR_NEITHER)));
        return named;
    }
}
