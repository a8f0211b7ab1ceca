package org.homerounds.intake.http;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import org.homerounds.model.validation.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A kind of file that the API hands out. */
public enum Download {
    WORKBOOK("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("csv", "text/csv; charset=utf-8"),
    JSON("json", "application/json"),
    TEXT("txt", "text/plain; charset=utf-8"),
    CALENDAR("ics", "text/calendar; charset=utf-8");

    private final String extension;
    private final String mediaType;

    Download(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public Response of(String name, byte[] content) {
        return attachment(name, content);
    }

    /** For a file that is too large to hold in memory. */
    public Response streamed(String name, StreamingOutput content) {
        return attachment(name, content);
    }

    /** The name may hold users' text, so all but letters and digits is dropped from it (RFC 6266). */
    private Response attachment(String name, Object content) {
        String safe = name.replaceAll("[^\\p{L}\\p{N}]+", "-") + "." + extension;
        String disposition = "attachment; filename=\"" + safe.replaceAll("[^\\p{ASCII}]", "_") + "\"; filename*=UTF-8''"
                + URLEncoder.encode(safe, StandardCharsets.UTF_8);
        return Response.ok(content, mediaType)
                .header("Content-Disposition", disposition)
                .build();
    }

    /** The {@code language} query parameter of a download. */
    public static Locale language(@Nullable String code) {
        if (code != null && !Set.of("en", "tr").contains(code)) {
            throw new InvalidInputException("language", "must be en or tr");
        }
        return Locale.forLanguageTag(requireNonNullElse(code, "en"));
    }
}
