package org.floc.ui;

import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Work away from the UI thread, of which only the latest counts. Make it and call it on the UI thread. */
public final class Background {
    private final Display display = Display.getCurrent();
    private final String name;
    /** Stands for the work that is under way; null if none is. */
    private Object latest;
    private Job job;

    public Background(String name) {
        this.name = name;
    }

    /** The receiver gets the answer on the UI thread, unless other work has been started by then. */
    public <T> void start(Supplier<T> work, Consumer<T> receiver) {
        cancel();
        Object mine = new Object();
        latest = mine;
        job = Job.createSystem(name, (ICoreRunnable) monitor -> {
            T answer = work.get();
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (latest == mine) {
                        latest = null;
                        receiver.accept(answer);
                    }
                });
            }
        });
        job.schedule();
    }

    public boolean isBusy() {
        return latest != null;
    }

    public void cancel() {
        if (isBusy()) {
            job.cancel();
            latest = null;
        }
    }
}
