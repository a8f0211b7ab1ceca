package org.homerounds.cli.homecare;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.homerounds.cli.BenchmarkFile;
import org.homerounds.cli.CommandFailure;
import org.homerounds.cli.UserFiles;

/** Reads the JSON instances of the home-care literature, and tells their two kinds apart. */
public final class HomeCareFiles {
    private HomeCareFiles() {}

    /**
     * @throws CommandFailure naming the field at fault
     */
    public static BenchmarkFile read(Path file) {
        String kind = "two-carer or unified";
        try {
            JsonNode document = Fields.parse(file);
            boolean unified = document.has("terminal_points");
            kind = unified ? "unified" : "two-carer";
            return unified
                    ? new UnifiedFile(UserFiles.stem(file), document)
                    : new TwoCarerFile(UserFiles.stem(file), document);
        } catch (IllegalArgumentException e) {
            throw new CommandFailure(file + " is not a " + kind + " instance: " + e.getMessage());
        }
    }
}
