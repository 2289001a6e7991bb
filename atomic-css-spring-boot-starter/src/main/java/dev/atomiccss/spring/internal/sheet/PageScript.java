package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.internal.support.SourceText;

/** The script that moves carried rules into a page's stylesheet. It is read when the first page needs it. */
public final class PageScript {
    /** The script as it is served. */
    public static final Body BODY = read();

    private PageScript() {}

    private static Body read() {
        String script = SourceText.bundled(PageScript.class, "fragments.js");
        return new Body(script, Body.hash(script));
    }
}
