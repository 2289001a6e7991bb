package dev.atomiccss.internal.syntax;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A node of a stylesheet's tree. Selectors, preludes and values are their source text, without comments. */
public sealed interface CssNode {
    /** Returns where the node starts. */
    Position position();

    /** Returns what stands in the node's braces; nothing if it has none. */
    default List<CssNode> children() {
        return List.of();
    }

    /** Returns this node with its block changed; itself if it has none. */
    default CssNode mapChildren(UnaryOperator<List<CssNode>> change) {
        if (this instanceof Rule rule) {
            return rule.withChildren(change.apply(children()));
        }
        return this instanceof AtRule rule && rule.block() != null ? rule.withChildren(change.apply(children())) : this;
    }

    /** Tells whether this is an at-rule of a name, which is in lower case and has no at sign. */
    default boolean isAtRule(String name) {
        return this instanceof AtRule rule && rule.name().equals(name);
    }

    /** Returns the nodes and all their descendants, each before its children. */
    static Stream<CssNode> walk(List<CssNode> nodes) {
        return nodes.stream().flatMap(node -> Stream.concat(Stream.of(node), walk(node.children())));
    }

    /** A selector with its block; also a step of {@code @keyframes}. */
    record Rule(String selector, List<CssNode> children, Position position) implements CssNode {
        /** Returns this rule with other content. */
        public Rule withChildren(List<CssNode> newChildren) {
            return new Rule(selector, newChildren, position);
        }
    }

    /**
     * An at-rule.
     *
     * @param name in lower case, without the at sign
     * @param block null if it ends in a semicolon
     */
    record AtRule(String name, String prelude, @Nullable List<CssNode> block, Position position) implements CssNode {
        /** Creates an at-rule from a head such as {@code @media print}. */
        public static AtRule of(String head, List<CssNode> block, Position position) {
            Tokenizer tokens = new Tokenizer(head);
            tokens.nextVisible();
            return new AtRule(
                    tokens.value().toLowerCase(Locale.ROOT),
                    head.substring(tokens.end()).strip(),
                    block,
                    position);
        }

        @Override
        public List<CssNode> children() {
            return block == null ? List.of() : block;
        }

        /** Returns all that precedes the block or the semicolon. */
        public String head() {
            return "@" + Escapes.identifier(name) + (prelude.isEmpty() ? "" : " " + prelude);
        }

        /** Returns this at-rule with other content. */
        public AtRule withChildren(List<CssNode> newChildren) {
            return new AtRule(name, prelude, newChildren, position);
        }

        /** Returns this at-rule with another prelude. */
        public AtRule withPrelude(String newPrelude) {
            return new AtRule(name, newPrelude, block, position);
        }
    }

    /**
     * A declaration.
     *
     * @param value without {@code !important}; a custom property's may be empty
     * @param semicolon false if it ends its block without one, which the printer then does not add
     */
    record Property(String name, String value, boolean important, boolean semicolon, Position position)
            implements CssNode {
        /** Creates a declaration that ends in a semicolon. */
        public Property(String name, String value, boolean important, Position position) {
            this(name, value, important, true, position);
        }

        /** Returns this declaration with another value. */
        public Property withValue(String newValue) {
            return new Property(name, newValue, important, position);
        }
    }
}
