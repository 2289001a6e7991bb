package dev.atomiccss;

import dev.atomiccss.internal.Engine;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.sheet.Cascade;
import dev.atomiccss.internal.sheet.InsertionPoints;
import dev.atomiccss.internal.sheet.Sheet;
import dev.atomiccss.internal.sheet.SheetPrinter;
import dev.atomiccss.style.Css;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The CSS of a set of classes. Immutable and thread-safe; the same classes always give the same bytes. */
public final class Stylesheet {
    static {
        Internals.openSheets(own -> new InsertionPoints(((Stylesheet) own).sheet, ((Stylesheet) own).printer()));
    }

    private final Engine engine;
    private final Sheet sheet;
    private final SheetOptions options;
    private volatile Cascade.@Nullable NonLocalRules nonLocalRules;

    Stylesheet(Engine engine, Sheet sheet, SheetOptions options) {
        this.engine = engine;
        this.sheet = sheet;
        this.options = options;
    }

    /** Prints the whole sheet. */
    public String css() {
        return printer().sheet(sheet.rules());
    }

    /** Returns the classes that gave CSS. */
    public Set<String> matched() {
        return Collections.unmodifiableSet(sheet.classes());
    }

    /** Returns the names of the layers that have CSS, in print order. */
    public List<String> layers() {
        return List.copyOf(printLayers().keySet());
    }

    /** Prints one layer; empty if it has no CSS. */
    public String layer(String name) {
        return printLayers().getOrDefault(name, "");
    }

    /** Returns the sheet that has these candidates too. */
    public Stylesheet plus(Collection<String> candidates) {
        return new Stylesheet(engine, sheet.plus(candidates), options);
    }

    /** Returns the sheet that has these styles from Java too. */
    public Stylesheet plusStyles(Collection<Css> styles) {
        return new Stylesheet(engine, sheet.plusStyles(styles), options);
    }

    /**
     * Prepares the CSS that one response adds after this sheet. That CSS does not take the sheet's {@linkplain
     * SheetOptions#scope scope}, so under one it loses to the sheet's rules.
     *
     * @param responseClasses the classes of all elements of the response
     * @param styles the styles from Java that some of those classes stand for
     */
    public Supplement supplement(Collection<String> responseClasses, Collection<Css> styles) {
        Cascade.NonLocalRules nonLocal = nonLocalRules;
        if (nonLocal == null) {
            nonLocal = new Cascade.NonLocalRules(sheet);
            nonLocalRules = nonLocal;
        }
        return new Supplement(
                new Cascade(sheet, nonLocal, responseClasses, styles),
                engine.printer(layer -> false, options.minify, "", ""));
    }

    private Map<String, String> printLayers() {
        return printer().layers(sheet.rules());
    }

    private SheetPrinter printer() {
        return engine.printer(options::hasPreflights, options.minify, options.scope, options.included);
    }
}
