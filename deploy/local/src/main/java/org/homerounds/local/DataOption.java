package org.homerounds.local;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chooses the data folder. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where data and logs are kept (default: .data in the project).")
    private @Nullable Path data;

    Folders folders() {
        Path home = Path.of(System.getProperty("homerounds.home", "."))
                .toAbsolutePath()
                .normalize();
        return new Folders(
                home,
                data == null ? home.resolve(".data") : data.toAbsolutePath().normalize());
    }
}
