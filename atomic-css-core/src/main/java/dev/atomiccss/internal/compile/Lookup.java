package dev.atomiccss.internal.compile;

import dev.atomiccss.spi.Match;
import dev.atomiccss.spi.Rule;
import dev.atomiccss.spi.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Looks utilities up in the rule tables, for one batch of classes on one thread. {@code p-4}, {@code md:p-4} and
 * {@code hover:p-4} share one result, unless a rule in Java was asked that may look at the variants.
 */
final class Lookup {
    private final List<RuleTable> tables;
    private final Map<String, RuleTable.Hit> shared;
    private final VariantTable variants;
    private final Map<String, VariantTable.Hit> variantsByHead = new HashMap<>();
    private boolean ruleAsked;

    Lookup(RuleRegistry registry) {
        this(registry, new HashMap<>());
    }

    /** Takes the results so far, which the lookups of other threads may fill too. */
    Lookup(RuleRegistry registry, Map<String, RuleTable.Hit> shared) {
        this.shared = shared;
        this.variants = registry.variants();
        this.tables = registry.tables();
    }

    RuleTable.@Nullable Hit find(String name, String raw, boolean prefixOptional) {
        RuleTable.Hit hit = prefixOptional ? null : shared.get(name);
        if (hit != null) {
            return hit;
        }
        boolean mayShare = !prefixOptional;
        for (int i = 0; i < tables.size(); i++) {
            ruleAsked = false;
            RuleTable.Hit own = tables.get(i).match(name, raw, prefixOptional, this);
            mayShare &= !ruleAsked || tables.get(i).ignoresVariants();
            hit = own == null ? hit : hit == null ? own : hit.after(own);
            if (own != null && !tables.get(i).isAdditive()) {
                break;
            }
        }
        if (hit != null && mayShare) {
            shared.put(name, hit);
        }
        return hit;
    }

    /** A compound variant such as {@code group-hover:} is put together once for all its classes. */
    VariantTable.@Nullable Hit leadingVariant(String text) {
        String head = variants.plainHead(text);
        VariantTable.Hit hit = head == null ? null : variantsByHead.get(head);
        if (hit == null) {
            hit = variants.leading(text);
            if (hit != null && head != null && hit.end() == head.length()) {
                variantsByHead.put(head, hit);
            }
        }
        return hit;
    }

    List<Style> ask(Rule rule, Match match) {
        ruleAsked |= !(rule instanceof RuleTable.Filled);
        return rule.apply(match);
    }
}
