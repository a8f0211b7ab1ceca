package org.homerounds.roads.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.roads.Tile;
import org.homerounds.roads.TravelException;

/** A file for each tile, for the command line. Expired files are deleted when they are next met. */
public final class FolderTileStore implements TileStore {
    private final Path folder;
    private final Duration lifetime;

    public FolderTileStore(Path folder, Duration lifetime) {
        this.folder = folder;
        this.lifetime = lifetime;
    }

    @Override
    public void find(TravelMode mode, Set<Location> locations, Consumer<Tile> found) {
        try (Stream<Path> files = Files.list(folderOf(mode))) {
            for (Path file : files.toList()) {
                read(file).ifPresent(found);
            }
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private Optional<Tile> read(Path file) throws IOException {
        try {
            if (Files.getLastModifiedTime(file).toInstant().plus(lifetime).isAfter(Instant.now())) {
                return TileCodec.read(Files.readAllBytes(file));
            }
            Files.delete(file);
            return Optional.empty();
        } catch (NoSuchFileException deletedByAnotherRun) {
            return Optional.empty();
        }
    }

    /** A "temporary" file, since only its owner may read one of those, and a tile tells where people live. */
    @Override
    public void keep(TravelMode mode, Tile tile) {
        try {
            Files.write(Files.createTempFile(folderOf(mode), "", ".tile"), TileCodec.write(tile));
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private Path folderOf(TravelMode mode) throws IOException {
        return Files.createDirectories(folder.resolve(mode.toString()));
    }

    private TravelException unusable(IOException cause) {
        return new TravelException(
                TravelException.Kind.CONFIGURATION, "The travel cache in " + folder + " cannot be used: " + cause);
    }
}
