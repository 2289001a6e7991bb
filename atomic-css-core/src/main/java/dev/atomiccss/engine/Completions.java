package dev.atomiccss.engine;

import dev.atomiccss.extract.ClassScanner;
import dev.atomiccss.spi.Rules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Completes the start of a class from what the tables can list. */
final class Completions {
    private final Catalog catalog;
    private final Compiler compiler;

    Completions(Catalog catalog, Compiler compiler) {
        this.catalog = catalog;
        this.compiler = compiler;
    }

    /** Returns how much of a class is variants and marks that are typed in full. */
    static int variantsEnd(Catalog catalog, String text) {
        int end = 0;
        for (int i = 0; i < Resolver.MAX_VARIANTS; i++) {
            VariantTable.Hit hit = catalog.variants.leading(text.substring(end));
            if (hit == null || hit.joint() == VariantTable.Joint.DASH) {
                break;
            }
            end += hit.end();
        }
        return end;
    }

    List<String> of(String prefix) {
        if (prefix.length() > ClassScanner.MAX_CLASS_LENGTH) {
            return List.of();
        }
        int quote = prefix.indexOf("=\"");
        if (quote > 0 && prefix.lastIndexOf('[', quote) < 0) {
            return ofAttribute(prefix.substring(0, quote), prefix);
        }
        String variants = prefix.substring(0, variantsEnd(catalog, prefix));
        String typed = prefix.substring(variants.length());
        Set<String> names = new LinkedHashSet<>(catalog.shortcuts.keySet());
        names.add(typed);
        catalog.tables.forEach(table -> table.names(typed, true, names::add));
        List<String> found = new ArrayList<>();
        for (String name : names) {
            if (name.startsWith(typed)
                    && !compiler.compile(variants + name).rules().isEmpty()) {
                found.add(name);
            }
        }
        for (String variant : catalog.variants.names()) {
            if (variant.startsWith(typed)) {
                found.add(variant + catalog.variants.separator());
            }
        }
        // The sort is stable, so equals keep the order of their scale.
        found.sort(Comparator.comparingInt(name -> unlikeliness(name, typed)));
        return found.stream().map(variants::concat).toList();
    }

    /** The last value of {@code bg="red hover:bl}, if a preset reads such attributes. */
    private List<String> ofAttribute(String attribute, String prefix) {
        int start = Math.max(prefix.lastIndexOf(' '), prefix.lastIndexOf('"')) + 1;
        String value = prefix.substring(start);
        String variants = value.substring(0, variantsEnd(catalog, value));
        String root = catalog.variants.find(attribute) != null ? "" : attribute + "-";
        return of(root + value.substring(variants.length())).stream()
                .map(name -> variants + name.substring(root.length()))
                .filter(completed -> !compiler.compile("[" + attribute + "~=\"" + completed + "\"]")
                        .rules()
                        .isEmpty())
                .map(prefix.substring(0, start)::concat)
                .toList();
    }

    /** What is typed already, then the application's shortcuts, then names that need the fewest further words. */
    private int unlikeliness(String name, String typed) {
        if (name.equals(typed) || catalog.shortcuts.containsKey(name)) {
            return name.equals(typed) ? -2 : -1;
        }
        String rest = name.substring(typed.length());
        boolean rare = Arrays.stream(Rules.GLOBALS.strip().split(" ")).anyMatch(name::endsWith);
        return (rare ? 100 : 0)
                + 2 * (rest.length() - rest.replace("-", "").length())
                + (name.endsWith(catalog.variants.separator()) ? 1 : 0);
    }
}
