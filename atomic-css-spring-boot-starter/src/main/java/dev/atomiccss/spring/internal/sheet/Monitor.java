package dev.atomiccss.spring.internal.sheet;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** The log and the counters, which outlive any one stylesheet. */
public final class Monitor {
    private static final Log LOG = LogFactory.getLog("dev.atomiccss");
    private static final int MAX_WARNINGS = 1000;
    private static final int MAX_PRINTED = 200;

    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final Set<String> noticed = ConcurrentHashMap.newKeySet();
    private final LongAdder refused = new LongAdder();
    private final LongAdder builds = new LongAdder();

    /** Logs a warning unless its subject has had one. Past a limit nothing more is logged, so that visitors cannot fill the log. */
    public void warnOnce(String subject, Supplier<String> message) {
        if (mayWarn(subject) && warned.add(printable(subject))) {
            LOG.warn(message.get()
                    + (warned.size() == MAX_WARNINGS ? " (further warnings about classes are left out)" : ""));
        }
    }

    /** Does the same for a subject that no visitor can choose, which the limit does not silence. */
    public void noticeOnce(String subject, Supplier<String> message) {
        if (noticed.add(subject)) {
            LOG.warn(message.get());
        }
    }

    /** Tells whether a warning about this subject would be logged. */
    public boolean mayWarn(String subject) {
        return warned.size() < MAX_WARNINGS && !warned.contains(printable(subject));
    }

    /** Returns how often a class has been refused; one that has left the cache counts again. */
    public long refusals() {
        return refused.sum();
    }

    /** Returns how often a stylesheet has been printed. */
    public long builds() {
        return builds.sum();
    }

    /** Shortens text that may come from a visitor, and keeps it on one line. */
    public static String printable(String text) {
        return (text.length() > MAX_PRINTED ? text.substring(0, MAX_PRINTED) + "..." : text)
                .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }

    void refused(String name, String advice) {
        refused.increment();
        warnOnce(name, () -> printable(name) + " is not styled: " + advice);
    }

    void built() {
        builds.increment();
    }

    void info(String message) {
        LOG.info(message);
    }

    void warn(String message) {
        LOG.warn(message);
    }

    void error(String message) {
        LOG.error(message);
    }
}
