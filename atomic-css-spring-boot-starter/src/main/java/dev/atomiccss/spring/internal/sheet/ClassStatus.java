package dev.atomiccss.spring.internal.sheet;

/**
 * What becomes of one class of a page.
 *
 * @param cssLength the length of its CSS; 0 unless it is collected or page-local
 * @param reason why it is not styled; empty if it is, or is simply no utility
 */
public record ClassStatus(String name, Kind kind, int cssLength, String reason) {
    /** Where a class's rules go. */
    public enum Kind {
        /** Found at start-up, so every sheet has it. */
        KNOWN,
        /** In the merged sheet, and in the links of the pages that use it. */
        COLLECTED,
        /** Only in the responses that use it. */
        LOCAL,
        /** It gives CSS, but {@code dynamic.allow} does not let it. */
        REFUSED,
        /** The blocklist stops it. */
        BLOCKED,
        /** It gives no CSS. */
        UNMATCHED
    }

    /** Tells whether the class gets its CSS. */
    public boolean isStyled() {
        return kind == Kind.KNOWN || kind == Kind.COLLECTED || kind == Kind.LOCAL;
    }

    /** Tells whether the class is a utility, styled or not. */
    public boolean isUtility() {
        return isStyled() || kind == Kind.REFUSED;
    }
}
