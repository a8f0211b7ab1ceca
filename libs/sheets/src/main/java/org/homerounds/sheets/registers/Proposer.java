package org.homerounds.sheets.registers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.homerounds.model.validation.Fault;
import org.homerounds.sheets.Decisions;
import org.homerounds.sheets.Draft;
import org.homerounds.sheets.Proposal;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.cells.Cause;
import org.homerounds.sheets.cells.Statuses;
import org.homerounds.sheets.columns.Column;
import org.homerounds.sheets.columns.Columns;
import org.homerounds.sheets.columns.RegisterColumns;
import org.homerounds.sheets.columns.TableKind;
import org.jspecify.annotations.Nullable;

/** Makes the registers' documents of a draft, one register after another. */
public final class Proposer {
    private static final int MOST_ROWS_OF_ONE = 400;

    private final Decisions decisions;
    private final Map<String, List<ObjectNode>> stored;
    private final Remarks remarks = new Remarks();
    private final Map<TableKind, Catalogue> catalogues = new LinkedHashMap<>();
    private final References references;
    private final List<Proposal.Entry> unlisted = new ArrayList<>();
    private boolean mostlyListed = true;

    public Proposer(Decisions decisions, Map<String, List<ObjectNode>> stored) {
        this.decisions = decisions;
        this.stored = stored;
        TableKind.OF_REGISTERS.forEach(
                kind -> catalogues.put(kind, new Catalogue(Shape.of(kind), stored(Shape.of(kind)))));
        references = new References(catalogues, decisions.needs(), remarks);
    }

    public Proposal propose(Draft draft) {
        IdentityHashMap<ObjectNode, Row> newServices = new IdentityHashMap<>();
        for (TableKind kind : TableKind.OF_REGISTERS) {
            if (kind == TableKind.PATIENTS) {
                // Only now are the caregivers' skills known.
                catalogue(TableKind.SERVICES).proposed().stream()
                        .map(Proposal.Entry::document)
                        .filter(newServices::containsKey)
                        .forEach(service ->
                                references.ofNewService(service, requireNonNull(newServices.get(service)), "skills"));
            }
            List<Row> rows = draft.tables().stream()
                    .filter(table -> table.kind().equals(kind.key()))
                    .flatMap(table -> Row.allOf(table, decisions.cells()).stream())
                    .map(this::checked)
                    .toList();
            if (!rows.isEmpty()) {
                propose(Shape.of(kind), rows, kind == TableKind.SERVICES ? newServices::put : (document, row) -> {});
            }
        }
        boolean retiring = requireNonNullElse(decisions.retire(), mostlyListed);
        List<Proposal.Entry> entries = new ArrayList<>();
        catalogues.values().forEach(catalogue -> entries.addAll(catalogue.proposed()));
        entries.addAll(retiring ? unlisted : List.of());
        return new Proposal(entries, unlisted.size(), retiring, remarks.faults(), remarks.notices());
    }

    private Row checked(Row row) {
        if (!row.get(Columns.SURPLUS).isEmpty()) {
            remarks.fault(
                    row,
                    Cause.SURPLUS_CELLS,
                    Columns.SURPLUS,
                    "stands past the last heading, so the row may have shifted; a cell that holds the separator needs quotation marks");
        }
        return row.get("active").isEmpty()
                ? row
                : remarks.read(row, "active", Statuses::isActive)
                        .map(active -> row.with("retired", active ? "no" : "yes"))
                        .orElse(row);
    }

    private void propose(Shape shape, List<Row> rows, BiConsumer<ObjectNode, Row> whenNew) {
        List<Listed> listed = Listed.gather(rows, shape, remarks);
        Identities identities = new Identities(shape, listed, stored(shape), remarks);
        boolean itemised =
                shape.itemKeys().stream().anyMatch(key -> rows.stream().anyMatch(row -> row.has(key)));
        Set<String> ids = new HashSet<>();
        for (Listed entry : listed) {
            String id = identities.idOf(entry);
            if (!ids.add(id) || entry.rows().size() > MOST_ROWS_OF_ONE) {
                remarks.fault(entry.first(), Cause.DUPLICATE, Columns.ID, "stands in too many rows");
                continue;
            }
            Proposal.Entry made = entry(shape, entry, id, identities.storedAs(entry), itemised);
            catalogue(shape.kind()).propose(made);
            catalogue(shape.kind()).alias(entry.get(Columns.ID), id);
            if (identities.storedAs(entry) == null) {
                whenNew.accept(made.document(), entry.first());
            }
        }
        if (shape.ofPeople()) {
            identities
                    .unlisted()
                    .forEach(entry -> unlisted.add(new Proposal.Entry(
                            shape.register(),
                            entry.deepCopy().put("retired", true),
                            true,
                            fault -> Cause.INVALID.at("", entry.path("id").asText() + ": " + fault))));
            mostlyListed &= identities.unlisted().size()
                            < listed.stream()
                                    .filter(entry -> identities.storedAs(entry) != null)
                                    .count()
                    || identities.unlisted().isEmpty();
        }
    }

    private Proposal.Entry entry(Shape shape, Listed entry, String id, @Nullable ObjectNode before, boolean itemised) {
        int faults = remarks.faultCount();
        entry.reconcile(shape, remarks);
        Values values = Values.read(shape.ofEntry(), RegisterColumns.MORE, entry::rowOf, remarks);
        references.ofEntry(values, entry, shape.kind());
        ObjectNode document = values.over(before)
                .put("id", id)
                .put("retired", values.get("retired").asBoolean());
        JsonNode storedItems = before == null ? MissingNode.getInstance() : before.path(shape.items());
        List<Items.Made> items = itemised ? items(shape, entry, storedItems) : List.of();
        if (itemised) {
            document.putArray(shape.items())
                    .addAll(items.stream().map(Items.Made::document).toList());
        } else if (storedItems.isArray()) {
            document.set(shape.items(), storedItems);
        }
        if (before != null && before.has("location")) {
            keepLocationTrue(document, before);
        }
        return new Proposal.Entry(
                shape.register(),
                document,
                faults == remarks.faultCount(),
                fault -> locate(fault, shape, entry, items));
    }

    private List<Items.Made> items(Shape shape, Listed entry, JsonNode before) {
        Items items = new Items(remarks);
        IdentityHashMap<Row, Values> read = new IdentityHashMap<>();
        for (Row listed : entry.rows()) {
            for (Row row : new RowSpread(shape, remarks).of(listed)) {
                Values values = Values.read(
                        shape.ofItem(),
                        RegisterColumns.MORE_OF_ROW,
                        key -> Optional.of(row).filter(own -> own.has(key)),
                        remarks);
                if (shape.kind().listsVisits()) {
                    references.ofVisit(values, row);
                }
                items.add(row, values);
                read.put(row, values);
            }
        }
        List<Items.Made> made = items.over(before);
        for (Items.Made item : made) {
            if (shape.kind().listsVisits()
                    && !item.row().has("service")
                    && !item.document().has("service")) {
                item.document().set("service", references.plainCare(requireNonNull(read.get(item.row())), item.row()));
            }
            if (item.row().has("break_minutes")
                    && item.row().get("break_minutes").isEmpty()
                    && item.row().get("break_earliest_start").isEmpty()
                    && !item.row().isExported()) {
                item.document().remove("break");
            }
        }
        return made;
    }

    /** A home that was placed on the map stays there until its address changes, and no longer. */
    private static void keepLocationTrue(ObjectNode document, ObjectNode before) {
        boolean moved = before.has("address")
                && document.has("address")
                && !Listed.addressKey(document.path("address").asText())
                        .equals(Listed.addressKey(before.path("address").asText()));
        if (moved && before.get("location").equals(document.get("location"))) {
            document.remove("location");
        } else if (!moved && !document.has("location")) {
            document.set("location", before.get("location"));
        }
    }

    private static Remark locate(Fault fault, Shape shape, Listed entry, List<Items.Made> items) {
        Matcher item = Pattern.compile(shape.items() + "\\[(\\d+)]\\.?(.*)").matcher(fault.field());
        boolean ofItem = item.matches() && Integer.parseInt(item.group(1)) < items.size();
        String field = (ofItem ? item.group(2) : fault.field()).replaceFirst("\\[.*", "");
        if (field.equals("location") && fault.message().startsWith("is missing")) {
            return entry.first().remark(Cause.MISSING, "address", "is missing");
        }
        Optional<String> column = (ofItem ? shape.ofItem() : shape.ofEntry())
                .stream()
                        .filter(each -> (each.field() + ".").startsWith(field + "."))
                        .map(Column::key)
                        .findFirst();
        Row row = ofItem
                ? items.get(Integer.parseInt(item.group(1))).row()
                : column.flatMap(entry::rowOf).orElse(entry.first());
        if (column.isPresent() && fault.message().startsWith("is missing; it must be")) {
            return row.remark(Cause.MISSING, column.get(), "is missing");
        }
        return row.remark(Cause.INVALID, column.orElse(null), column.isPresent() ? fault.message() : fault.toString());
    }

    private Catalogue catalogue(TableKind kind) {
        return requireNonNull(catalogues.get(kind));
    }

    private List<ObjectNode> stored(Shape shape) {
        return stored.getOrDefault(shape.register(), List.of());
    }
}
