package dev.atomiccss.spring.internal.mail;

import dev.atomiccss.internal.mail.Inliner;
import dev.atomiccss.spring.MailInliner;
import dev.atomiccss.spring.internal.sheet.Monitor;
import dev.atomiccss.spring.internal.sheet.Styles;
import dev.atomiccss.spring.internal.sheet.StylesheetVersion;
import java.util.function.Consumer;

/** Inlines with the application's current engine and stylesheets. No class of a mail is collected. */
public final class ApplicationInliner implements MailInliner {
    private final Styles styles;

    private ApplicationInliner(Styles styles) {
        this.styles = styles;
    }

    /** Returns the interface, so that a caller can be verified without loading this class. */
    public static MailInliner of(Styles styles) {
        return new ApplicationInliner(styles);
    }

    @Override
    public String inline(String html) {
        return inline(
                html, warning -> styles.monitor().warnOnce(warning, () -> "In a mail: " + Monitor.printable(warning)));
    }

    @Override
    public String inline(String html, Consumer<String> warnings) {
        StylesheetVersion version = styles.current();
        return new Inliner(
                        styles.engine(),
                        styles.setup(),
                        version.options(),
                        styles.assets()::asWritten,
                        version.knownClasses()::contains)
                .inline(html, warnings);
    }
}
