package dev.atomiccss.internal.assist.lint;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.assist.template.ClassName;
import dev.atomiccss.internal.preset.attributify.Attributify;
import dev.atomiccss.internal.scan.Entities;
import dev.atomiccss.internal.scan.Groups;
import dev.atomiccss.internal.scan.MagicComments;
import dev.atomiccss.internal.scan.Tags;
import java.util.ArrayList;
import java.util.List;

/** Finds the classes that a template writes as attributes, where the engine has attributify. */
public final class AttributeUses {
    private AttributeUses() {}

    /** Returns them in order; none if the engine lacks that preset. */
    public static List<ClassName> in(String source, AtomicCss engine) {
        Attributify settings =
                Internals.engine(engine).preset(Attributify.class).orElse(null);
        if (settings == null) {
            return List.of();
        }
        String text = MagicComments.apply(source);
        List<ClassName> uses = new ArrayList<>();
        for (Tags.Tag tag : Tags.of(text)) {
            for (Tags.Attribute attribute : tag.attributes()) {
                String value = Entities.decode(attribute.value());
                List<String> classes = settings.certainClasses(
                        tag.name(),
                        attribute.name(),
                        value,
                        engine::isVariant,
                        name -> engine.explain(name).matched());
                List<String> words = classes.isEmpty() ? List.of() : Groups.expand(value);
                for (int i = 0; i < classes.size(); i++) {
                    String name = classes.get(i);
                    // One with a brace or a last dash is finished by an expression, or still being typed.
                    if (!name.contains("{") && !name.contains("}") && !name.endsWith("-")) {
                        uses.add(words.isEmpty() ? atName(name, attribute) : atWord(name, words.get(i), attribute));
                    }
                }
            }
        }
        return uses;
    }

    private static ClassName atName(String name, Tags.Attribute attribute) {
        int end = attribute.nameStart() + attribute.name().length();
        return new ClassName(name, end - name.length(), end, "");
    }

    /** A word that is not spelled as one piece, since it is in a group or has an entity, stands for the whole value. */
    private static ClassName atWord(String name, String word, Tags.Attribute attribute) {
        String value = attribute.value();
        int offset = (" " + value.replaceAll("\\s", " ") + " ").indexOf(" " + word + " ");
        int start = attribute.valueStart() + Math.max(offset, 0);
        String added = name.endsWith(word) ? name.substring(0, name.length() - word.length()) : "";
        return new ClassName(name, start, start + (offset < 0 ? value.length() : word.length()), added);
    }
}
