package dev.atomiccss.spi;

import java.util.regex.Pattern;

/**
 * The table of one preset's rules. Rules print in the order that they are registered in. A name is tried on fixed
 * rules, then on the longest root, then on patterns; among equals, on the earlier row first.
 *
 * <p>Names and roots may hold braces for aliases: {@code "{overflow,of}-x"}.
 */
public interface Rules {
    /** The keywords that every CSS property takes, ready to append to a list of words. */
    String GLOBALS = " inherit initial revert revert-layer unset";

    /** Has all of this preset's rules match only after a prefix, such as {@link Options#prefix()}. */
    void prefix(String prefix);

    /** Starts a named section that prints after everything registered so far. */
    void section(String name);

    /**
     * Starts a named section that prints right after another, which may belong to an earlier preset.
     *
     * @throws IllegalArgumentException if there is no such section
     */
    void section(String name, String after);

    /** Adds one class with its declarations. */
    void fixed(String name, String css);

    /** Adds one class whose CSS is computed. */
    void fixed(String name, Rule rule);

    /**
     * Adds a class for each word, as {@code root-word}, or as the word alone if the root is empty.
     *
     * @param css what to set: as for {@link #family(String, String)}
     * @param words as for {@link ValueType#words}
     */
    void keywords(String root, String css, String words);

    /**
     * Adds the classes made of a root, a dash and a value.
     *
     * @param css the properties that take the value, separated by spaces, or declarations with {@code {value}} in them
     */
    Family family(String root, String css);

    /** Adds the classes that start with a root, computed by a rule. The bare root has the empty value. */
    Family family(String root, Rule rule);

    /**
     * Adds the classes that a pattern matches as a whole. Patterns are tried in turn, so prefer a family.
     *
     * @param completions templates such as {@code m-<num>} or {@code bg-(light|dark)-$colors}
     */
    void pattern(Pattern pattern, Rule rule, String... completions);

    /**
     * Promises that none of this preset's rules reads {@link Match#raw()}. A sheet then asks a rule once for {@code p-4},
     * {@code md:p-4} and {@code hover:p-4}.
     */
    default void ignoreVariants() {}

    /** Has this preset's rules add to what earlier presets give for the same name, in place of replacing it. */
    default void addToEarlier() {
        throw new UnsupportedOperationException("This table only replaces rules");
    }
}
