package org.homerounds.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.Matching;
import org.homerounds.sheets.Remark;
import org.homerounds.sheets.SheetFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Sends spreadsheets to a server's import of the registers, and tells what it answers. */
@Command(
        name = "import-registers",
        description = "Show what spreadsheets would change in a centre's registers, and store that with --store.",
        footer = "%nSet HOMEROUNDS_TOKEN to the access token of an admin or a planner.")
public final class ImportRegistersCommand implements Runnable {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Patients, caregivers and services, as .xlsx, .ods or .csv.")
    private List<Path> files;

    @Option(names = "--server", required = true, paramLabel = "URL", description = "Where Homerounds is.")
    private URI server;

    @Option(names = "--centre", required = true, paramLabel = "ID", description = "The centre's id.")
    private String centre;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Of CSV files whose code page is in doubt.")
    private String encoding = "";

    @Option(
            names = "--retire",
            negatable = true,
            description = "Retire those whom the files lack (default: unless they are most).")
    private @Nullable Boolean retire;

    @Option(names = "--store", description = "Store it, and remember the choices for the centre.")
    private boolean store;

    @Mixin
    private ChoiceOptions choices;

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        try {
            importFiles();
        } catch (InvalidInputException e) {
            throw CommandFailure.listing("The files cannot be imported:", e.faults());
        }
    }

    private void importFiles() {
        PrintWriter out = command.commandLine().getOut();
        JsonNode preview = send("preview?");
        ChoiceOptions.show(Json.read(Json.write(preview.path("matching")), Matching.class), out);
        remarks(preview.path("notices"))
                .forEach(notice -> command.commandLine().getErr().println("Note: " + CommandFailure.printable(notice)));
        if (!preview.has("key")) {
            throw CommandFailure.listing("The files cannot be imported:", remarks(preview.path("faults")));
        }
        preview.path("changes").forEach(change -> out.println(CommandFailure.printable(line(change))));
        preview.path("doubtful")
                .forEach(doubt -> out.println(CommandFailure.printable(
                        "Not found for certain: " + doubt.path("address").asText())));
        if (!preview.path("retiring").asBoolean() && preview.path("unlisted").asInt() > 0) {
            out.println("Not in the files, and kept: " + preview.path("unlisted") + ". To retire them, give --retire.");
        }
        if (store) {
            send("import?key=" + preview.path("key").asText() + "&");
        }
        out.println("Changes: " + preview.path("changes").size() + ", unchanged: " + preview.path("unchanged") + ". "
                + (store ? "Stored." : "Nothing is stored until you give --store."));
    }

    private static String line(JsonNode change) {
        JsonNode after = change.path("after");
        String fields = Stream.of(change.path("before"), after)
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .filter(field -> change.has("before")
                        && !field.equals("retired")
                        && !after.path(field).equals(change.path("before").path(field)))
                .distinct()
                .collect(Collectors.joining(", "));
        return change.path("register").asText() + ": " + change.path("outcome").asText() + " "
                + after.path("name").asText(after.path("id").asText()) + (fields.isEmpty() ? "" : " (" + fields + ")");
    }

    private static List<Remark> remarks(JsonNode list) {
        return List.of(Json.read(Json.write(list), Remark[].class));
    }

    private JsonNode send(String route) {
        String token = System.getenv("HOMEROUNDS_TOKEN");
        if (token == null || token.isBlank()) {
            throw new CommandFailure("Set HOMEROUNDS_TOKEN to the access token of an admin or a planner.");
        }
        String boundary = UUID.randomUUID().toString();
        try {
            HttpResponse<byte[]> reply = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .build()
                    .send(
                            HttpRequest.newBuilder(server.resolve("/api/v1/centres/" + encoded(centre) + "/registers/"
                                            + route + "encoding=" + encoded(encoding)))
                                    .timeout(Duration.ofMinutes(5))
                                    .header("Authorization", "Bearer " + token.strip())
                                    .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                                    .POST(HttpRequest.BodyPublishers.ofByteArrays(form(boundary)))
                                    .build(),
                            HttpResponse.BodyHandlers.ofByteArray());
            JsonNode answer = Json.read(reply.body(), JsonNode.class);
            if (reply.statusCode() != 200) {
                throw CommandFailure.listing(
                        CommandFailure.printable(answer.path("detail").asText()),
                        answer.path("errors").size() > 1
                                ? List.of(Json.read(Json.write(answer.path("errors")), Fault[].class))
                                : List.of());
            }
            return answer;
        } catch (IOException | IllegalArgumentException e) {
            throw new CommandFailure("Homerounds does not answer at " + server + ".");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("The import was interrupted.");
        }
    }

    private List<byte[]> form(String boundary) {
        String part = "\r\n--" + boundary + "\r\nContent-Disposition: form-data; name=";
        List<byte[]> pieces = new ArrayList<>();
        pieces.add(bytes(part.stripLeading() + "\"choices\"\r\nContent-Type: application/json; charset=utf-8\r\n\r\n"));
        pieces.add(Json.write(Json.tree(choices.given(), ObjectNode.class).put("retire", retire)));
        for (Path path : files) {
            SheetFile file = DayInput.sheetFile(path);
            pieces.add(bytes(
                    part + "\"file\"; filename=\"" + file.name().replaceAll("[\"\\\\\\p{Cntrl}]", "_") + "\"\r\n\r\n"));
            pieces.add(file.content());
        }
        pieces.add(bytes("\r\n--" + boundary + "--\r\n"));
        return pieces;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
