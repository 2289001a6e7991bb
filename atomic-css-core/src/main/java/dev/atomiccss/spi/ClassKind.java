package dev.atomiccss.spi;

/** How much of its CSS a class's author chooses, from least to most. It decides what a class from a user may do. */
public enum ClassKind {
    /** Spelled only with the engine's own words and small numbers: {@code bg-teal-500}, {@code md:row-span-7}. */
    THEME,
    /** Has a free-form value that loads nothing: {@code w-[37%]}, {@code bg-#f1fa43}. */
    VALUE,
    /** May load a URL, or brings a selector, at-rule or property of its own. */
    ARBITRARY
}
