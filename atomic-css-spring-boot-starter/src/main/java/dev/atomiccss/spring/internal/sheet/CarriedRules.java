package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.internal.sheet.InsertableRule;
import dev.atomiccss.internal.sheet.InsertionPoints;
import dev.atomiccss.internal.support.CompactJson;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one class, as the page's script reads them: a JSON array of the class's name and its rules.
 *
 * <p>A rule is {@code [rank, parents, selector, pseudoElement, declarations, before]}, as {@link InsertableRule}
 * describes, where an address is 1 for the last or 0 for the first, and then its heads. Top-level CSS is
 * {@code [head, block]}. The text is what {@code JSON.stringify} gives, because the script selects elements by it.
 *
 * @param json the whole entry
 * @param carried the entry for an attribute, escaped for single quotes; only the name if the script would refuse the rest
 * @param complete whether the script can style the element from the attribute alone
 * @param mayBeAskedFor whether the script may have to ask the server for this class
 */
public record CarriedRules(String json, String carried, boolean complete, boolean mayBeAskedFor) {
    /** Each rule repeats its entry in its selector, so a long entry would cost the browser its square. */
    private static final int MAX_LENGTH_TIMES_RULES = 256 << 10;

    // The script makes the same checks, since it cannot know who wrote an attribute.
    private static final Pattern LOADS =
            Pattern.compile("(?i)url\\((?![\"']?data:)|(src|image|-set)\\(|\\\\[^;\"'(]*+\\(");
    private static final Pattern PARENT = Pattern.compile("@(media|supports|container|starting-style|layer)[^{};]*");
    private static final Pattern PSEUDO_ELEMENT = Pattern.compile("[:\\w-]*");
    private static final Pattern GLOBAL = Pattern.compile("@(keyframes |property --tw-)[\\w-]+ ?\\{.*", Pattern.DOTALL);

    /** Describes a class. With no {@code sheet}, its rules go to the end of one that may have any others. */
    static CarriedRules of(String name, List<InsertableRule> rules, @Nullable InsertionPoints sheet) {
        Set<String> globals = new LinkedHashSet<>();
        boolean safe = true;
        for (InsertableRule rule : rules) {
            globals.addAll(rule.globals());
            safe &= isSafe(rule);
        }
        globals.removeIf(global -> sheet != null && sheet.hasGlobal(global));
        List<Object> entry = new ArrayList<>(List.of(name));
        for (String global : globals) {
            int block = Math.max(0, global.indexOf('{'));
            entry.add(List.of(global.substring(0, block).strip(), global.substring(block)));
            safe &= GLOBAL.matcher(global).matches() && !loads(global);
        }
        for (InsertableRule rule : rules) {
            entry.add(List.of(
                    rule.rank(),
                    rule.parents(),
                    rule.selector(),
                    rule.pseudoElement(),
                    rule.declarations(),
                    addresses(sheet != null ? rule.before() : List.of())));
        }
        String json = CompactJson.of(entry);
        boolean complete = safe && (long) json.length() * rules.size() <= MAX_LENGTH_TIMES_RULES;
        String carried = complete ? json : CompactJson.of(List.of(name));
        return new CarriedRules(json, inSingleQuotes(carried), complete, !complete || !globals.isEmpty());
    }

    private static List<Object> addresses(List<InsertableRule.Address> addresses) {
        List<Object> all = new ArrayList<>();
        for (InsertableRule.Address address : addresses) {
            List<Object> parts = new ArrayList<>(List.of(address.last() ? 1 : 0));
            parts.addAll(address.heads());
            all.add(parts);
        }
        return all;
    }

    private static boolean isSafe(InsertableRule rule) {
        for (String parent : rule.parents()) {
            if (!PARENT.matcher(parent).matches()) {
                return false;
            }
        }
        return rule.contained()
                && (rule.pseudoElement().isEmpty()
                        || PSEUDO_ELEMENT.matcher(rule.pseudoElement()).matches())
                && !loads(rule.declarations());
    }

    private static boolean loads(String css) {
        return css.indexOf('(') >= 0 && LOADS.matcher(css).find();
    }

    private static String inSingleQuotes(String text) {
        return text.replace("&", "&amp;")
                .replace("'", "&#39;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
