package dev.atomiccss.internal.mail;

import dev.atomiccss.internal.scan.Entities;
import dev.atomiccss.internal.scan.Groups;
import dev.atomiccss.internal.scan.Tags;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An element of a document, with where it is written. */
final class Element {
    final String name;
    /** Null if the parser implied the element, as it does a {@code tbody}. */
    final Tags.@Nullable Tag tag;

    final @Nullable Element parent;
    final List<Element> children = new ArrayList<>(0);
    final Set<String> classes;
    final int depth;
    /** Its place among its parent's children. */
    final int index;

    Tags.@Nullable Tag endTag;
    boolean hasText;

    Element(String name, Tags.@Nullable Tag tag, @Nullable Element parent) {
        this.name = name;
        this.tag = tag;
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.index = parent == null ? 0 : parent.children.size();
        String written = tag == null ? null : tag.attribute("class");
        this.classes = written == null ? Set.of() : new LinkedHashSet<>(Groups.expand(Entities.decode(written)));
    }

    /** Returns an attribute's value with its character references decoded, or null. */
    @Nullable
    String attribute(String lowerCaseName) {
        String value = tag == null ? null : tag.attribute(lowerCaseName);
        return value == null ? null : Entities.decode(value);
    }

    boolean has(String attribute) {
        return tag != null && tag.attribute(attribute) != null;
    }

    /** Returns the attribute of the nearest element that has it, from this one up; empty if none has. */
    String inherited(String attribute) {
        for (Element each = this; each != null; each = each.parent) {
            String value = each.attribute(attribute);
            if (value != null) {
                return value;
            }
        }
        return "";
    }

    boolean isRightToLeft() {
        return inherited("dir").equalsIgnoreCase("rtl");
    }

    List<Element> siblings() {
        return parent == null ? List.of(this) : parent.children;
    }

    @Nullable
    Element previous() {
        return index == 0 ? null : siblings().get(index - 1);
    }

    boolean isInside(Element other) {
        Element each = parent;
        while (each != null && each.depth > other.depth) {
            each = each.parent;
        }
        return other.equals(each);
    }

    boolean isEmpty() {
        return children.isEmpty() && !hasText;
    }
}
