package dev.atomiccss.internal.config;

import dev.atomiccss.internal.input.Input;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.spi.ConfigurationException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML without its guesses: {@code 012345} and {@code no} stay the text that was typed. */
public final class Yaml {
    private static final Pattern COMMENTED_COLOR = Pattern.compile(
            "^(?:[^#\"']*\\s)?(#(?:\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8}))(?!\\w)\\s*(?:$|[,;)}\\]#]|\\d)");

    /** How far past a value a colour is looked for. To read on would take quadratic time on a file of one line. */
    private static final int LOOKAHEAD = 80;

    private final String name;
    private final List<String> lines;
    private final List<String> path = new ArrayList<>();
    private PropertyTree tree = new PropertyTree();

    private Yaml(String name, String text) {
        this.name = name;
        this.lines = List.of(text.split("\\R", -1));
    }

    /**
     * Refuses a value that has lost a colour to a comment.
     *
     * @param restOfLine the line from where the value starts
     */
    public static void checkNoCommentedColor(String key, String restOfLine) {
        Matcher color = restOfLine.indexOf('#') < 0 ? null : COMMENTED_COLOR.matcher(restOfLine);
        if (color != null && color.find()) {
            throw new ConfigurationException(
                    key,
                    "YAML reads " + color.group(1) + " as a comment",
                    "Quote the value: \""
                            + restOfLine.substring(0, color.end(1)).strip() + "\".");
        }
    }

    /** Documents that belong to a Spring profile are left out. */
    static Map<String, Object> read(String name, String text) {
        Yaml yaml = new Yaml(name, text);
        try {
            return yaml.read(text);
        } catch (MarkedYAMLException failure) {
            throw yaml.refusal(failure);
        } catch (YAMLException failure) {
            String message = String.valueOf(failure.getMessage());
            if (message.startsWith("Nesting Depth") || message.startsWith("Number of aliases")) {
                throw Input.past(name, message.startsWith("Nesting") ? Limit.CONFIGURATION_DEPTH : Limit.YAML_ALIASES);
            }
            throw new ConfigurationException(name, "this is not YAML: " + message, "Correct it.");
        }
    }

    private Map<String, Object> read(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setMergeOnCompose(true);
        options.setCodePointLimit(Limit.YAML_FILE.max());
        options.setNestingDepthLimit(Limit.CONFIGURATION_DEPTH.max());
        options.setMaxAliasesForCollections(Limit.YAML_ALIASES.max());
        YamlExpansion expansion = new YamlExpansion(name);
        List<Map<String, Object>> documents = new ArrayList<>();
        // SnakeYAML's front door would also load all that it has for making and printing Java objects.
        Composer composer = new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options);
        while (composer.checkNode()) {
            org.yaml.snakeyaml.nodes.Node document = composer.getNode();
            expansion.check(document);
            tree = new PropertyTree();
            flatten(document);
            Map<String, Object> keys = tree.toMap();
            if (new Node("", keys).get("spring").get("config").get("activate").isAbsent()) {
                documents.add(keys);
            }
        }
        return documents.stream().reduce(PropertyTree::merge).orElse(Map.of());
    }

    private ConfigurationException refusal(MarkedYAMLException failure) {
        int line = failure.getProblemMark().getLine();
        // The parser notices a missing colon only on the line after it.
        for (int suspect = line; suspect >= Math.max(0, line - 1); suspect--) {
            if (TypingSlips.hasOddSpace(line(suspect))) {
                return new ConfigurationException(
                        name + ":" + (suspect + 1),
                        "this is not YAML: " + failure.getProblem(),
                        "The line has a no-break or zero-width space; type a plain one.");
            }
        }
        return new ConfigurationException(
                name + ":" + (line + 1),
                "this is not YAML: " + failure.getProblem(),
                "Check the indentation, and quote values that have # : [ or {.");
    }

    private void flatten(org.yaml.snakeyaml.nodes.Node node) {
        if (node instanceof MappingNode mapping) {
            Set<String> seen = new HashSet<>();
            for (NodeTuple entry : mapping.getValue()) {
                if (!(entry.getKeyNode() instanceof ScalarNode key) || !seen.add(key.getValue())) {
                    throw new YAMLException("the key on line "
                            + (entry.getKeyNode().getStartMark().getLine() + 1) + " is repeated, or is not plain text");
                }
                flatten(PropertyTree.path(key.getValue()), entry.getValueNode());
            }
        } else if (node instanceof SequenceNode sequence) {
            for (int i = 0; i < sequence.getValue().size(); i++) {
                flatten(List.of("[" + i), sequence.getValue().get(i));
            }
            if (sequence.getValue().isEmpty()) {
                tree.put(path.isEmpty() ? List.of("") : path, "");
            }
        } else if (node instanceof ScalarNode scalar && !path.isEmpty()) {
            if (scalar.isPlain() && !path.get(0).equals("spring")) {
                checkNoCommentedColor(scalar);
            }
            tree.put(path, scalar.getValue());
        } else if (node instanceof ScalarNode scalar && !scalar.getValue().isEmpty()) {
            tree.put(scalar.getValue(), scalar.getValue());
        }
    }

    private void flatten(List<String> keys, org.yaml.snakeyaml.nodes.Node value) {
        path.addAll(keys);
        flatten(value);
        path.subList(path.size() - keys.size(), path.size()).clear();
    }

    private void checkNoCommentedColor(ScalarNode scalar) {
        String line = line(scalar.getStartMark().getLine());
        int start = Math.min(line.length(), scalar.getStartMark().getColumn());
        String rest = line.substring(
                start, Math.min(line.length(), start + scalar.getValue().length() + LOOKAHEAD));
        if (rest.indexOf('#') >= 0) {
            checkNoCommentedColor(String.join(".", path).replaceAll("\\.\\[(\\d+)", "[$1]"), rest);
        }
    }

    private String line(int index) {
        return lines.get(Math.min(lines.size() - 1, index));
    }
}
