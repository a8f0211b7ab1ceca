package org.homerounds.cli.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.cli.CommandFailure;
import org.homerounds.cli.UserFiles;

/** A folder of .vrp files, and perhaps a reference.tsv: a header, then each instance's name and reference cost. */
record InstanceFolder(Path path) {
    /** In the order of their names. */
    List<Path> files(Pattern names, int every) {
        try (Stream<Path> all = Files.list(path)) {
            List<Path> files = all.filter(file -> UserFiles.extension(file).equals("vrp"))
                    .filter(file ->
                            names.matcher(String.valueOf(file.getFileName())).find())
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new CommandFailure(path + " has no .vrp files to run.");
            }
            return IntStream.iterate(0, i -> i < files.size(), i -> i + every)
                    .mapToObj(files::get)
                    .toList();
        } catch (IOException e) {
            throw new CommandFailure(path + " is not a folder that can be read.");
        }
    }

    Map<String, Double> references() {
        Path file = path.resolve("reference.tsv");
        Map<String, Double> costs = new HashMap<>();
        List<String> lines = Files.exists(file) ? UserFiles.text(file).lines().toList() : List.of();
        for (int i = 1; i < lines.size(); i++) {
            String[] cells = lines.get(i).strip().split("\\s+", -1);
            if (cells.length > 1 && cells[1].matches("\\d+(\\.\\d+)?")) {
                costs.put(cells[0], Double.valueOf(cells[1]));
            } else if (!lines.get(i).isBlank()) {
                throw new CommandFailure(file + ": line " + (i + 1) + " needs a name, a tab and a cost.");
            }
        }
        return costs;
    }
}
