package dev.atomiccss.internal.support;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Spreads work over the machine's cores. */
public final class Cores {
    private static final long SPIN_NANOS = 200_000;

    /** In a container, to ask reads several files. */
    private static final int ALL = Runtime.getRuntime().availableProcessors();

    private Cores() {}

    /** Starts a daemon thread whose work leaves one core to the thread that started it. */
    public static void startInBackground(String name, Runnable work) {
        Thread thread = new Background(name, work);
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns how many cores the current thread's work may use. */
    public static int available() {
        return Thread.currentThread() instanceof Background ? Math.max(1, ALL - 1) : ALL;
    }

    /**
     * Runs parts side by side and returns their results in order. Each part sees the caller's context class loader:
     * with the pool's own, a rule that loads an icon would not find it in a fat jar.
     */
    public static <T> List<T> map(int parts, IntFunction<T> part) {
        if (parts == 1) {
            return List.of(part.apply(0));
        }
        ClassLoader callers = Thread.currentThread().getContextClassLoader();
        List<Part<T>> all = new ArrayList<>(parts);
        for (int i = 0; i < parts; i++) {
            all.add(new Part<>(part, i, callers));
            if (i > 0) {
                ForkJoinPool.commonPool().execute(all.get(i));
            }
        }
        // A part that no other thread has begun is run here, so a busy pool holds nothing up.
        for (Part<T> each : all) {
            each.run();
        }
        List<T> results = new ArrayList<>(parts);
        for (Part<T> each : all) {
            results.add(each.result());
        }
        return results;
    }

    private static final class Part<T> implements Runnable {
        private final IntFunction<T> work;
        private final int index;
        private final ClassLoader loader;
        private final AtomicBoolean begun = new AtomicBoolean();
        private final Semaphore done = new Semaphore(0);
        private @Nullable T result;
        private @Nullable Throwable failure;

        Part(IntFunction<T> work, int index, ClassLoader loader) {
            this.work = work;
            this.index = index;
            this.loader = loader;
        }

        @Override
        public void run() {
            if (begun.getAndSet(true)) {
                return;
            }
            Thread worker = Thread.currentThread();
            ClassLoader own = worker.getContextClassLoader();
            worker.setContextClassLoader(loader);
            try {
                result = work.apply(index);
            } catch (Throwable thrown) {
                failure = thrown;
            } finally {
                worker.setContextClassLoader(own);
                done.release();
            }
        }

        T result() {
            // Parts end at nearly the same time, and to sleep and be woken takes longer than that.
            for (long start = System.nanoTime();
                    done.availablePermits() == 0 && System.nanoTime() - start < SPIN_NANOS; ) {
                Thread.onSpinWait();
            }
            done.acquireUninterruptibly();
            if (failure != null) {
                Part.<RuntimeException>rethrow(failure);
            }
            return requireNonNull(result);
        }

        /** A rule or an extractor in Kotlin may throw a checked exception, which the caller must see as it is. */
        @SuppressWarnings("unchecked")
        private static <E extends Throwable> void rethrow(Throwable failure) throws E {
            throw (E) failure;
        }
    }

    private static final class Background extends Thread {

        Background(String name, Runnable work) {
            super(work, name);
        }
    }
}
