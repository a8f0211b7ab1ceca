package org.homerounds.local;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A process that the stack started. */
record Child(String name, Process process, Path log) {
    private static final Duration LONGEST_START = Duration.ofMinutes(20);
    private static final int LOG_LINES = 15;

    /** Waits until a check passes, which it may fail by throwing. */
    void awaitReady(Callable<Boolean> isReady) throws InterruptedException {
        Instant deadline = Instant.now().plus(LONGEST_START);
        while (!passes(isReady)) {
            if (process.waitFor(250, TimeUnit.MILLISECONDS)) {
                throw failure("stopped while starting");
            }
            if (Instant.now().isAfter(deadline)) {
                throw failure("did not get ready in " + LONGEST_START.toMinutes() + " minutes");
            }
        }
    }

    void awaitSuccess() throws InterruptedException {
        if (process.waitFor() != 0) {
            throw failure("failed");
        }
    }

    StackFailure failure(String what) {
        String heading = name + " " + what + ". Its log is " + log;
        try {
            List<String> lines = new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("\t"))
                    .toList();
            return new StackFailure(heading + "\n  "
                    + String.join("\n  ", lines.subList(Math.max(0, lines.size() - LOG_LINES), lines.size())));
        } catch (IOException e) {
            return new StackFailure(heading);
        }
    }

    private static boolean passes(Callable<Boolean> check) throws InterruptedException {
        try {
            return check.call();
        } catch (InterruptedException e) {
            throw e;
        } catch (Exception e) {
            return false;
        }
    }
}
