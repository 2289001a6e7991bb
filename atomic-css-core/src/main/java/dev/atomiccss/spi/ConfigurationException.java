package dev.atomiccss.spi;

/** A mistake in the configuration: where it is, what is wrong, and what to do about it. */
public final class ConfigurationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String key;
    private final String problem;
    private final String fix;

    /**
     * Describes a mistake.
     *
     * @param key the key or file that holds it, such as {@code theme.colors.brand}
     * @param problem what is wrong, with no full stop
     * @param fix what to do, as a sentence
     */
    public ConfigurationException(String key, String problem, String fix) {
        super(key + ": " + problem + ". " + fix);
        this.key = key;
        this.problem = problem;
        this.fix = fix;
    }

    /** Returns the key or file that holds the mistake. */
    public String key() {
        return key;
    }

    /** Returns what is wrong. */
    public String problem() {
        return problem;
    }

    /** Returns what to do. */
    public String fix() {
        return fix;
    }
}
