package dev.atomiccss.spi;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps classes from giving CSS. It is asked about a class as written, and again without its variants. */
@FunctionalInterface
public interface Blocker {
    /** Returns why the name is blocked, or null if it is not. */
    @Nullable
    String reason(String name);

    /** Blocks the names that pass a test, all with one message. */
    static Blocker of(Predicate<String> test, String message) {
        return name -> test.test(name) ? message : null;
    }
}
