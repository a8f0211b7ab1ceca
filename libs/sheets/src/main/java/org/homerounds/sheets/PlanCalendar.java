package org.homerounds.sheets;

import biweekly.Biweekly;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.property.Classification;
import biweekly.property.Geo;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.sheets.cells.Words;
import org.homerounds.sheets.plans.Timetable;

/** Routes as iCalendar (RFC 5545): an event for each visit and break. */
public final class PlanCalendar {
    private PlanCalendar() {}

    /** It names only the partners who are among these routes. */
    public static byte[] write(Day day, List<Route> routes, Locale language) {
        return write(day, routes, routes, language);
    }

    /** @param routes the plan's, or only one caregiver's */
    public static byte[] write(Day day, Plan plan, List<Route> routes, Locale language) {
        return write(day, plan.routes(), routes, language);
    }

    private static byte[] write(Day day, List<Route> all, List<Route> routes, Locale language) {
        Words words = Words.in(language);
        Timetable timetable = new Timetable(day, all, words);
        List<VEvent> events = new ArrayList<>();
        for (Route route : routes) {
            String whose = routes.size() > 1 ? timetable.caregiverName(route) + ": " : "";
            int breaks = 0;
            for (Stop stop : route.stops()) {
                if (stop.kind() == StopKind.VISIT) {
                    Visit visit = timetable.visit(stop.place());
                    VEvent event = event(day, "visit/" + visit.id(), whose + summary(visit, timetable, words), stop);
                    event.setLocation(visit.address());
                    Optional.ofNullable(visit.location()).ifPresent(at -> event.setGeo(new Geo(at.lat(), at.lon())));
                    events.add(event);
                } else if (stop.kind() == StopKind.BREAK) {
                    // A calendar keeps one event for each identity.
                    String which = ++breaks == 1 ? "break/" : "break-" + breaks + "/";
                    events.add(event(day, which + route.caregiver(), whose + words.get("stop.break"), stop));
                }
            }
        }
        return write(events);
    }

    static byte[] write(List<VEvent> events) {
        ICalendar calendar = new ICalendar();
        calendar.setProductId("-//Homerounds//Rounds//EN");
        events.forEach(calendar::addEvent);
        return Biweekly.write(calendar).go().getBytes(StandardCharsets.UTF_8);
    }

    /** A calendar is copied to other people's servers, so it holds no notes and no way in. */
    private static String summary(Visit visit, Timetable timetable, Words words) {
        String service = visit.care().service();
        String partners = timetable.partners(visit.id());
        return Timetable.nameOf(visit)
                + (service == null || service.isBlank() ? "" : " – " + service)
                + (partners.isEmpty() ? "" : " (" + words.get("with").replace("{partner}", partners) + ")");
    }

    private static VEvent event(Day day, String what, String summary, Stop stop) {
        return event(day.centre().id() + "/" + day.date() + "/" + what, summary, stop.start(), stop.end());
    }

    /**
     * It has no description, which some calendars show as HTML.
     *
     * @param identity the same in every plan of the day, so that a calendar moves an event instead of showing it twice
     */
    static VEvent event(String identity, String summary, OffsetDateTime start, OffsetDateTime end) {
        VEvent event = new VEvent();
        event.setUid(UUID.nameUUIDFromBytes(identity.getBytes(StandardCharsets.UTF_8))
                .toString());
        event.setSummary(summary);
        event.setClassification(Classification.private_());
        event.setDateStart(Date.from(start.toInstant()));
        if (end.isAfter(start)) {
            event.setDateEnd(Date.from(end.toInstant()));
        }
        return event;
    }
}
