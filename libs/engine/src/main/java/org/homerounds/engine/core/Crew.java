package org.homerounds.engine.core;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;

/** The threads of one search. They work in steps and meet after each, which is what makes a search repeatable. */
public final class Crew implements AutoCloseable {
    private final int size;
    private final ExecutorService others = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "homerounds-search");
        thread.setDaemon(true);
        return thread;
    });

    public Crew(int size) {
        this.size = size;
    }

    public int size() {
        return size;
    }

    /** Runs {@code step} for each lane from 0 to just under {@code lanes}, the first on the caller's thread. */
    public void run(int lanes, IntConsumer step) {
        CompletableFuture<?>[] running = new CompletableFuture<?>[lanes - 1];
        Arrays.setAll(running, i -> CompletableFuture.runAsync(() -> step.accept(i + 1), others));
        try {
            step.accept(0);
        } finally {
            CompletableFuture.allOf(running).join();
        }
    }

    @Override
    public void close() {
        others.shutdown();
    }
}
