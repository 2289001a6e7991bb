package dev.atomiccss.internal;

import static java.util.Objects.requireNonNull;

import dev.atomiccss.internal.sheet.InsertionPoints;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets the starter and the command line reach what the API's objects hold, without making that API. */
public final class Internals {
    private static volatile @Nullable Function<Object, Engine> engines;
    private static volatile @Nullable Function<Supplier<Engine>, Object> wrappers;
    private static volatile @Nullable Function<Object, InsertionPoints> sheets;

    private Internals() {}

    /** Called once, by the class {@code AtomicCss}. */
    public static void openEngines(Function<Object, Engine> opener, Function<Supplier<Engine>, Object> wrapper) {
        engines = opener;
        wrappers = wrapper;
    }

    /** Called once, by the class {@code Stylesheet}. */
    public static void openSheets(Function<Object, InsertionPoints> opener) {
        sheets = opener;
    }

    /** Returns the working parts of an {@code AtomicCss}. */
    public static Engine engine(Object atomicCss) {
        return requireNonNull(engines).apply(atomicCss);
    }

    /** Returns an {@code AtomicCss} that asks for its working parts only when it is used, and then each time. */
    public static <T> T deferred(Class<T> atomicCss, Supplier<Engine> parts) {
        try {
            MethodHandles.lookup().ensureInitialized(atomicCss);
        } catch (IllegalAccessException notPublic) {
            throw new IllegalArgumentException(notPublic);
        }
        return atomicCss.cast(requireNonNull(wrappers).apply(parts));
    }

    /** Returns the insertion points of a {@code Stylesheet}. */
    public static InsertionPoints insertionPoints(Object stylesheet) {
        return requireNonNull(sheets).apply(stylesheet);
    }
}
