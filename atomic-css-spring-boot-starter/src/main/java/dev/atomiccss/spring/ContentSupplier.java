package dev.atomiccss.spring;

import java.util.Collection;

/** A bean that gives further text to scan for classes, such as HTML from a database. */
@FunctionalInterface
public interface ContentSupplier {
    /** Returns the texts. It is called once, when all singletons are ready. */
    Collection<String> content();
}
