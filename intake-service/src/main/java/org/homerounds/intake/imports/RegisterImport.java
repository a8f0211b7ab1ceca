package org.homerounds.intake.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.registers.Entry;
import org.homerounds.intake.registers.Register;
import org.homerounds.intake.registers.RegisterBatch;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.Faults;
import org.homerounds.sheets.Decisions;
import org.homerounds.sheets.Proposal;
import org.homerounds.sheets.RegisterDraft;
import org.homerounds.sheets.RegisterSheets;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;

/** One import into a centre's registers: what it comes to, and the batch that would store it. Every call blocks. */
final class RegisterImport {
    private static final List<Register<?>> OF_THE_TENANT =
            List.of(Register.SKILLS, Register.SERVICES, Register.HOLIDAYS);
    private static final Map<String, Register<?>> ALL = Stream.concat(
                    OF_THE_TENANT.stream(), Stream.of(Register.VEHICLES, Register.CAREGIVERS, Register.PATIENTS))
            .collect(Collectors.toMap(Register::name, register -> register));

    private final RegisterBatch batch;
    private final boolean admin;
    private final List<Remark> faults = new ArrayList<>();
    private final List<RegistersPreview.Change> changes = new ArrayList<>();
    private int unchanged;

    RegisterImport(RegisterBatch batch, boolean admin) {
        this.batch = batch;
        this.admin = admin;
    }

    static Map<String, List<ObjectNode>> documents(RegisterBatch batch) {
        Map<String, List<ObjectNode>> documents = new TreeMap<>();
        ALL.forEach((name, register) -> documents.put(
                name,
                batch.stored(register).stream()
                        .map(entry -> Json.tree(entry, ObjectNode.class))
                        .toList()));
        return documents;
    }

    RegistersPreview preview(RegisterDraft read, Decisions decisions, Homes homes, Homes.Chosen places) {
        List<Remark> notices = new ArrayList<>(read.draft().remarks());
        if (!read.faults().isEmpty()) {
            return new RegistersPreview(
                    null, read.matching(), List.of(), 0, 0, false, List.of(), read.faults(), notices);
        }
        Map<String, List<ObjectNode>> stored = documents(batch);
        Proposal proposal = RegisterSheets.propose(read.draft(), decisions, stored);
        faults.addAll(proposal.faults());
        notices.addAll(proposal.notices());
        String key = keyOf(proposal, stored);
        Set<List<JsonNode>> unplaced = requireNonNull(stored.get(Register.PATIENTS.name())).stream()
                .filter(patient -> !patient.has("location"))
                .map(RegisterImport::home)
                .collect(Collectors.toSet());
        List<ObjectNode> patients = proposal.entries().stream()
                .filter(entry -> entry.register().equals(Register.PATIENTS.name()))
                .map(Proposal.Entry::document)
                .toList();
        List<RegistersPreview.Doubt> doubtful =
                homes.locate(patients, patient -> unplaced.contains(home(patient)), places, notices);
        proposal.entries().forEach(entry -> put(requireNonNull(ALL.get(entry.register())), entry));
        return new RegistersPreview(
                faults.isEmpty() ? key : null,
                read.matching(),
                changes,
                unchanged,
                proposal.unlisted(),
                proposal.retiring(),
                doubtful,
                faults,
                notices);
    }

    private void put(Register<?> register, Proposal.Entry proposed) {
        Faults own = new Faults();
        Entry after = batch.put(register, proposed.document(), own);
        if (!proposed.sound() || !own.all().isEmpty()) {
            // The faults of an entry with an unreadable cell would only follow from that.
            own.all().stream()
                    .filter(fault -> proposed.sound())
                    .map(proposed.locator())
                    .distinct()
                    .forEach(faults::add);
            return;
        }
        Entry before = batch.stored(register, after.id()).orElse(null);
        if (after.equals(before)) {
            unchanged++;
        } else if (admin || !OF_THE_TENANT.contains(register)) {
            changes.add(RegistersPreview.Change.of(register.name(), before, after));
        } else {
            Remark cell = proposed.locator().apply(new Fault("name", ""));
            faults.add(Cause.ADMIN_ONLY.at(
                    cell.sheet(),
                    cell.row(),
                    cell.column(),
                    "would add or change \"" + requireNonNullElse(after.name(), after.id())
                            + "\" for every centre, which only an admin may"));
        }
    }

    private static List<JsonNode> home(ObjectNode patient) {
        return List.of(patient.path("id"), patient.path("address"));
    }

    /** It changes with what would be stored and with what that would replace, but not with what a geocoder finds. */
    private static String keyOf(Proposal proposal, Map<String, List<ObjectNode>> stored) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(Json.write(stored));
            proposal.entries().forEach(entry -> digest.update(Json.write(entry.document())));
            return HexFormat.of().formatHex(digest.digest(), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
