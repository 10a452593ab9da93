package io.cellwright.platform.startup;

import java.util.concurrent.CompletableFuture;

/** Runs the service's start, with a second thread that shortens it. */
public final class QuickStart {
    private QuickStart() {}

    public static void run(Runnable start) {
        CompletableFuture<Boolean> heldBack = new CompletableFuture<>();
        Thread helper = new Thread(() -> help(heldBack), "quick-start");
        helper.setDaemon(true);
        helper.start();
        try {
            start.run();
        } finally {
            if (heldBack.join()) {
                CompilerDirective.remove();
            }
        }
    }

    private static void help(CompletableFuture<Boolean> heldBack) {
        try {
            heldBack.complete(CompilerDirective.add());
        } finally {
            heldBack.complete(false);
        }
        if (Runtime.getRuntime().availableProcessors() > 1) {
            ClassPreloader.names().forEach(ClassPreloader::load);
        }
    }
}
