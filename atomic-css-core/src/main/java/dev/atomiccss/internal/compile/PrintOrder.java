package dev.atomiccss.internal.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in a sheet a rule is printed. Places compare by their components, in that order; rules that share one are
 * ordered by selector.
 *
 * @param key what a preset's order of classes says; empty if there is none
 * @param parentRank the rank of its at-rules
 * @param row the print order of the table row that made it
 * @param variant its rank among the styles of that row
 */
public record PrintOrder(
        int layerOrder, String layer, String key, int parentRank, List<String> parents, int row, int variant)
        implements Comparable<PrintOrder> {
    /** Returns what this place shares with its neighbours: its layer, and its at-rules or that it has a key. */
    public PrintOrder group() {
        return new PrintOrder(layerOrder, layer, key.isEmpty() ? "" : "keyed", parentRank, parents, 0, 0);
    }

    /** Tells quickly that two places have one {@link #group()}. It may miss that they do. */
    public boolean isInGroupOf(PrintOrder other) {
        return parents.isEmpty()
                && other.parents.isEmpty()
                && parentRank == other.parentRank
                && key.isEmpty() == other.key.isEmpty()
                && layer.equals(other.layer);
    }

    @Override
    public int compareTo(PrintOrder other) {
        int result = Integer.compare(layerOrder, other.layerOrder);
        result = result != 0 ? result : compare(layer, other.layer);
        result = result != 0 ? result : key.compareTo(other.key);
        result = result != 0 ? result : Integer.compare(parentRank, other.parentRank);
        for (int i = 0; result == 0 && i < parents.size() && i < other.parents.size(); i++) {
            result = compare(parents.get(i), other.parents.get(i));
        }
        result = result != 0 ? result : Integer.compare(parents.size(), other.parents.size());
        result = result != 0 ? result : Integer.compare(row, other.row);
        return result != 0 ? result : Integer.compare(variant, other.variant);
    }

    /** Written out, as is the hash, because a record's own take a cold JVM tens of milliseconds to link. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PrintOrder place && compareTo(place) == 0;
    }

    @Override
    public int hashCode() {
        int hash = ((layer.hashCode() + key.hashCode()) * 31 + row) * 8191 + variant;
        for (int i = 0; i < parents.size(); i++) {
            hash = hash * 31 + parents.get(i).hashCode();
        }
        return hash;
    }

    private static int compare(String first, String second) {
        return first.equals(second) ? 0 : Collation.compare(first, second);
    }
}
