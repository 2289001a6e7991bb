package dev.atomiccss;

/** What goes into a sheet and how it is printed. Immutable: start from {@link #DEFAULT}. */
public final class SheetOptions {
    /** With preflights and safelist, one rule a line. */
    public static final SheetOptions DEFAULT = new SheetOptions(true, true, false, "", "");

    final boolean preflights;
    final boolean safelist;
    final boolean minify;
    final String scope;

    final String included;

    private SheetOptions(boolean preflights, boolean safelist, boolean minify, String scope, String included) {
        this.included = included;
        this.preflights = preflights;
        this.safelist = safelist;
        this.minify = minify;
        this.scope = scope;
    }

    /** Sets whether the sheet has the preflights, the reset among them. */
    public SheetOptions preflights(boolean wanted) {
        return new SheetOptions(wanted, safelist, minify, scope, included);
    }

    /** Sets whether the sheet has the safelist's classes. */
    public SheetOptions safelist(boolean wanted) {
        return new SheetOptions(preflights, wanted, minify, scope, included);
    }

    /** Sets whether the sheet is printed with no line breaks or comments. */
    public SheetOptions minify(boolean enabled) {
        return new SheetOptions(preflights, safelist, enabled, scope, included);
    }

    /** Has classes apply only inside a selector. Preflights are printed as they are. */
    public SheetOptions scope(String selector) {
        return new SheetOptions(preflights, safelist, minify, selector, included);
    }

    /** Adds finished CSS, such as {@link AtomicCss#transform} gives, before the shortcuts and utilities. */
    public SheetOptions include(String css) {
        return new SheetOptions(preflights, safelist, minify, scope, included + css);
    }
}
