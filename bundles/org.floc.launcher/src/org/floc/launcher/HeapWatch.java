package org.floc.launcher;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps the heap in proportion to what is alive. The serial collector of Java 25 grows the old generation up to the
 * heap's limit before it ever collects it, so the dead results of earlier runs would pile up there.
 */
final class HeapWatch {
    /** More than the young generation of {@code jvm.options}. */
    private static final long SLACK = 48 << 20;
    private static final long PERIOD = TimeUnit.MILLISECONDS.toNanos(250);

    private long committed;
    private long live;

    HeapWatch(long committed, long live) {
        this.committed = committed;
        this.live = live;
    }

    static void start() {
        Thread.ofPlatform().daemon().name("Heap watch").start(new HeapWatch(committed(), used())::watch);
    }

    /** Only once the heap has grown and its content has doubled, so the cost is in proportion to the garbage. */
    boolean isDue(long nowCommitted, long nowUsed) {
        return nowCommitted > committed && nowUsed > 2 * live + SLACK;
    }

    private void watch() {
        while (true) {
            LockSupport.parkNanos(PERIOD);
            if (isDue(committed(), used())) {
                System.gc();
                committed = committed();
                live = used();
            }
        }
    }

    private static long committed() {
        return Runtime.getRuntime().totalMemory();
    }

    private static long used() {
        return committed() - Runtime.getRuntime().freeMemory();
    }
}
