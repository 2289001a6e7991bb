package dev.atomiccss.spi;

/** The layers that the engine knows, with their default order. */
public final class Layers {
    /** The reset, at -200. */
    public static final String RESET = "reset";

    /** Preflights, at -100. */
    public static final String PREFLIGHTS = "preflights";

    /** The application's stylesheets and its styles from Java, at -20, so that utilities override them. */
    public static final String STYLES = "styles";

    /** Shortcuts, at -10, so that a utility beside a shortcut overrides it. */
    public static final String SHORTCUTS = "shortcuts";

    /** Utilities, at 0. */
    public static final String DEFAULT = "default";

    private Layers() {}
}
