package org.homerounds.sheets;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.homerounds.sheets.registers.Proposer;
import org.homerounds.sheets.registers.RegisterReader;
import org.homerounds.sheets.registers.RegisterWorkbook;
import org.jspecify.annotations.Nullable;

/** From a centre's spreadsheets to the documents of its registers, and back. Registers are known by their names in the API. */
public final class RegisterSheets {
    private RegisterSheets() {}

    /** @throws InvalidInputException for a file that cannot be read at all */
    public static RegisterDraft read(List<SheetFile> files, @Nullable Charset encoding, SheetChoices choices) {
        SheetLimits.checkFiles(files);
        return new RegisterReader(choices).read(files, encoding);
    }

    /** An entry keeps what the files have no column for. */
    public static Proposal propose(Draft draft, Decisions decisions, Map<String, List<ObjectNode>> stored) {
        return new Proposer(decisions, stored).propose(draft);
    }

    /** A workbook that gives these very documents back. */
    public static byte[] write(Map<String, List<ObjectNode>> stored, Locale language) {
        return RegisterWorkbook.write(stored, language);
    }
}
