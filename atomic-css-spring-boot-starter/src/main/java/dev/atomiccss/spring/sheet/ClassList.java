package dev.atomiccss.spring.sheet;

import dev.atomiccss.extract.Entities;
import dev.atomiccss.extract.Groups;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The value of a class attribute, read once.
 *
 * @param verdicts its classes, with variant groups written out
 * @param allKnown whether every sheet has all of them
 * @param rewritten the escaped value that the page should carry, if it has variant groups; otherwise null
 */
public record ClassList(
        List<Verdict> verdicts, boolean allKnown, @Nullable String rewritten) {
    static ClassList of(String attribute, Function<String, Verdict> judge) {
        List<Verdict> verdicts =
                Groups.expand(Entities.decode(attribute)).stream().map(judge).toList();
        String expanded = attribute.indexOf('(') < 0
                ? attribute
                : Groups.expandIf(
                        attribute,
                        members -> members.stream()
                                .map(Entities::decode)
                                .map(judge)
                                .anyMatch(Verdict::isUtility));
        return new ClassList(
                verdicts,
                verdicts.stream().allMatch(verdict -> verdict.fate() == Verdict.Fate.KNOWN),
                expanded.equals(attribute) ? null : expanded);
    }

    /** Tells whether it has any of these classes. */
    public boolean hasAny(Set<String> names) {
        for (Verdict verdict : verdicts) {
            if (names.contains(verdict.name())) {
                return true;
            }
        }
        return false;
    }
}
