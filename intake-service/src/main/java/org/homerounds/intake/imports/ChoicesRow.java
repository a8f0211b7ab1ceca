package org.homerounds.intake.imports;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** A centre's {@link org.homerounds.sheets.SheetChoices} as they are stored. */
@Entity
@Table(name = "import_choices")
public class ChoicesRow {
    @Id
    UUID id;

    String tenant;
    String centre;
    byte[] document;

    ChoicesRow() {}
}
