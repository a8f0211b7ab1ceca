package org.homerounds.intake.registers;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.http.Precondition;

/** An entry as it is stored. */
@Entity
@Table(name = "register_entry")
public class EntryRow {
    @Id
    UUID id;

    String tenant;
    String centre;
    String register;
    String code;
    UUID revision;
    boolean retired;
    String words;
    byte[] document;

    EntryRow() {}

    void replace(Entry entry) {
        revision = UUID.randomUUID();
        retired = entry.retired();
        words = SearchWords.of(entry);
        document = Json.write(entry);
    }

    String entityTag() {
        return Precondition.tagOf(revision);
    }
}
