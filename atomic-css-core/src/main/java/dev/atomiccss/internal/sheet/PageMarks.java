package dev.atomiccss.internal.sheet;

/** What the starter writes into a page, and a mail must lose again. */
public final class PageMarks {
    /** Tells the script which sheet is ours, and of which version. */
    public static final String SHEET = "atomic-sheet";

    /** Carries an element's own rules. It is no {@code data-*} attribute, which sanitizers commonly keep. */
    public static final String RULES = "atomic-rules";

    /** Marks an element that a response's own CSS selects. */
    public static final String ELEMENT = "data-atomic";

    /** Marks a style element that stands in for the script. */
    public static final String FALLBACK = "atomic-fallback";

    /** Holds the selector of the elements that a style element is kept for. */
    public static final String WHILE = "data-atomic-while";

    /** Turbo keeps the sheets of earlier pages, where they would override this page's, unless they are marked so. */
    public static final String TURBO_TRACK = "data-turbo-track";

    /** Ends a fragment's style element, whose text a class such as {@code *:block} would otherwise show. */
    public static final String STAY_HIDDEN = "style[hidden]{display:none!important}";

    /** The regular expression for the class of a style from Java. */
    public static final String JAVA_STYLE = "css-\\p{XDigit}{16}";

    private PageMarks() {}
}
