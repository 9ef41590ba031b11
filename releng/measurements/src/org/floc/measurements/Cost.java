package org.floc.measurements;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.function.Supplier;

import com.sun.management.ThreadMXBean;

/**
 * What some work takes on its thread.
 *
 * @param seconds of the processor
 * @param allocated bytes, garbage included
 * @param live bytes that its outcome keeps in the heap
 */
record Cost(double seconds, long allocated, long live) {
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int LEAST_TRIES = 3;
    private static final double WARM_SECONDS = 3;

    static Cost once(Supplier<?> work) {
        long heap = liveHeap();
        long bytes = THREAD.getCurrentThreadAllocatedBytes();
        long nanos = THREAD.getCurrentThreadCpuTime();
        Object outcome = work.get();
        var cost = new Cost((THREAD.getCurrentThreadCpuTime() - nanos) / 1e9,
                THREAD.getCurrentThreadAllocatedBytes() - bytes, liveHeap() - heap);
        Reference.reachabilityFence(outcome);
        return cost;
    }

    /** The quickest of some tries, once Java has had time to compile the work. */
    static Cost warm(Supplier<?> work) {
        long end = THREAD.getCurrentThreadCpuTime() + (long) (WARM_SECONDS * 1e9);
        while (THREAD.getCurrentThreadCpuTime() < end) {
            work.get();
        }
        Cost best = once(work);
        for (int i = 1; i < LEAST_TRIES; i++) {
            Cost next = once(work);
            best = next.seconds < best.seconds ? next : best;
        }
        return best;
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
