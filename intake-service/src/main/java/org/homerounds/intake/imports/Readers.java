package org.homerounds.intake.imports;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.homerounds.intake.http.Bodies;
import org.homerounds.sheets.SheetFile;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** A workbook at its limits takes a few hundred megabytes to read, so only so many are read side by side. */
@Singleton
public class Readers {
    private final Semaphore turns = new Semaphore(2, true);

    public <T> T inTurn(List<FileUpload> uploads, Function<List<SheetFile>, T> reading) {
        turns.acquireUninterruptibly();
        try {
            return reading.apply(uploads.stream().map(Bodies::sheetFile).toList());
        } finally {
            turns.release();
        }
    }
}
