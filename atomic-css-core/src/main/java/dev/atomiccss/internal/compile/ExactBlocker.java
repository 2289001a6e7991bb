package dev.atomiccss.internal.compile;

import dev.atomiccss.spi.Blocker;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Blocks classes only as they are written, so that {@code md:flex} works though {@code flex} is blocked. */
public record ExactBlocker(Set<String> names) implements Blocker {
    /** The reason for an entry of the blocklist that has no message of its own. */
    public static final String PLAIN_REASON = "it is on the blocklist";

    @Override
    public @Nullable String reason(String name) {
        return names.contains(name) ? PLAIN_REASON : null;
    }
}
