package org.homerounds.system.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What planners and records systems do to the registers and to the day's list. */
final class ListSteps {
    private final History history;
    private final Office office;
    private final Ledger ledger;
    private final Map<Integer, List<Integer>> hours = new HashMap<>();
    private final Set<String> hadMidday = new HashSet<>();
    private int added;

    ListSteps(History history) {
        this.history = history;
        office = history.office;
        ledger = history.ledger;
        for (int patient = 0; patient < 8; patient++) {
            hours.put(patient, new ArrayList<>(List.of(8, 16)));

            noteDue(office.patientWith(patient, hours.get(patient)), true);
        }
    }

    private void noteDue(ObjectNode patient, boolean active) {
        String name = patient.get("name").asText();
        ledger.due.removeIf(care -> care.startsWith(name + " at "));
        if (active) {
            patient.get("standingVisits")
                    .forEach(visit -> ledger.due.add(
                            name + " at " + visit.get("earliestStart").asText()));
        }
    }

    String changePatient() {
        int number = history.random.nextInt(8);
        List<Integer> own = hours.get(number);
        int choice = history.random.nextInt(4);
        if (choice == 0 && hadMidday.add("p" + number)) {
            own.add(0, 12);
        } else if (choice < 3 && !own.isEmpty()) {
            own.remove(0);
        }
        ObjectNode patient = office.patientWith(number, own).put("retired", choice == 3);
        office.store(Office.patient(number), patient);
        noteDue(patient, choice != 3);
        return "p" + number + (choice == 3 ? " retired" : " has " + own);
    }

    String changeAbsence() {
        String id = history.any(Office.CAREGIVERS);
        boolean absent = history.random.nextBoolean();
        office.storeCaregiver(id, absent ? history.date : null);
        return id + (absent ? " is absent" : " is not absent") + " in the registers";
    }

    String refill() {
        Office.call(office.admin, "POST", history.day + "/fill", null, "If-Match", "*")
                .expect(200);
        ledger.waived.clear();
        noteAbsencesFromTheRegisters();
        return "";
    }

    String settleDifferences() {
        if (Office.RELEASED_ROUTES) {
            return refill();
        }
        JsonNode differences = ledger.get(history.day + "/differences").get("items");
        office.admin
                .post(history.day + "/differences", Map.of("apply", differences.findValuesAsText("key")))
                .expect(200);
        differences
                .valueStream()
                .filter(difference -> difference.get("kind").asText().equals("caregiver-added"))
                .forEach(difference -> ledger.absent.remove(difference.get("id").asText()));
        noteAbsencesFromTheRegisters();
        assertThat(ledger.get(history.day + "/differences").get("items")).isEmpty();
        return differences.findValuesAsText("kind") + " " + differences.findValuesAsText("id");
    }

    /** Whoever is absent there is now out of the list, or absent in it from no later than now. */
    private void noteAbsencesFromTheRegisters() {
        List<String> listed = ledger.get(history.day).get("caregivers").findValuesAsText("id");
        for (JsonNode caregiver : ledger.get(Office.CENTRE + "/caregivers").get("items")) {
            String id = caregiver.get("id").asText();
            if (!caregiver.get("absences").isEmpty() && listed.contains(id)) {
                ledger.absent.putIfAbsent(id, new Ledger.Absence(history.step, history.now));
            }
        }
    }

    String edit() {
        ObjectNode document = (ObjectNode) ledger.get(history.day);
        ArrayNode visits = document.withArray("visits");
        int index = history.random.nextInt(visits.size());
        ObjectNode visit = (ObjectNode) visits.get(index);
        int choice = history.random.nextInt(4);
        if (choice == 0) {
            ledger.waived.add(Ledger.care(visits.remove(index)));
        } else if (choice == 1) {
            added++;
            visits.add(visit.deepCopy()
                    .put("id", "new" + added)
                    .put("patient", "new" + added)
                    .put("name", "Newcomer " + added));
        } else if (choice == 2) {
            visit.put("minutes", 20 + 10 * history.random.nextInt(5));
        } else {
            return renumber(document);
        }
        Office.call(office.admin, "PUT", history.day, document).expect(200);
        return List.of("cancel ", "copy ", "lengthen ").get(choice) + visit.get("id");
    }

    /** As a records system would that numbers its rows. It may be refused. */
    private String renumber(ObjectNode document) {
        List<JsonNode> visits =
                new ArrayList<>(document.get("visits").valueStream().toList());
        Collections.shuffle(visits, history.random);
        JsonNode first = visits.get(0).get("id");
        ((ObjectNode) visits.get(0)).set("id", visits.get(1).get("id"));
        ((ObjectNode) visits.get(1)).set("id", first);
        int status = Office.call(office.admin, "PUT", history.day, document).status();
        assertThat(status).isIn(200, 409);
        if (status == 200) {
            // The registers no longer know these two by their ids, as with any visit that the day has made its own.
            visits.subList(0, 2).forEach(visit -> ledger.waived.add(Ledger.care(visit)));
        }
        return "swap " + first + " and " + visits.get(0).get("id") + ": " + status;
    }

    /** The list as a sheet with no ids, in another order and a row short. */
    String importSheet() {
        List<JsonNode> visits = new ArrayList<>(ledger.list().values());
        Collections.shuffle(visits, history.random);
        JsonNode dropped = visits.remove(0);
        ledger.waived.add(Ledger.care(dropped));
        String sheet = visits.stream()
                .map(visit -> Stream.of(
                                "/name",
                                "/location/lat",
                                "/location/lon",
                                "/minutes",
                                "/windows/0/earliestStart",
                                "/windows/0/latestStart",
                                "/priority")
                        .map(field -> visit.at(field).asText())
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining(
                        "\n", "name,latitude,longitude,minutes,earliest_start,latest_start,priority\n", "\n"));
        JsonNode preview = office.admin
                .upload(history.day + "/import", Map.of("list.csv", sheet.getBytes(StandardCharsets.UTF_8)))
                .expect(200)
                .json();
        assertThat(preview.get("faults")).isEmpty();
        Office.call(office.admin, "PUT", history.day, preview.get("day")).expect(200);
        return "without " + dropped.get("id");
    }
}
