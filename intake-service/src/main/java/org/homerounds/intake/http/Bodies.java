package org.homerounds.intake.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.homerounds.formats.json.JsonDocument;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.SheetFile;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What requests bring. */
public final class Bodies {
    private Bodies() {}

    /** No body counts as an empty object. */
    public static JsonValue parse(byte @Nullable [] body, Faults faults) {
        return JsonDocument.parse(
                body == null || body.length == 0 ? "{}".getBytes(StandardCharsets.UTF_8) : body, faults);
    }

    public static @Nullable String idempotencyKey(@Nullable String header) {
        if (header != null && !header.matches("[ -~]{1,200}")) {
            throw new InvalidInputException("Idempotency-Key", "must be 1 to 200 ASCII characters");
        }
        return header;
    }

    public static SheetFile sheetFile(FileUpload upload) {
        String name = upload.fileName() == null || upload.fileName().isBlank() ? "file" : upload.fileName();
        try {
            return new SheetFile(name, Files.readAllBytes(upload.uploadedFile()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static @Nullable Charset charset(@Nullable String name) {
        try {
            return name == null || name.isEmpty() ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("encoding", "must name an encoding, such as windows-1254");
        }
    }
}
