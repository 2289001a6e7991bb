package dev.atomiccss.internal.stylesheet;

import dev.atomiccss.internal.input.Input;
import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.internal.syntax.SyntaxException;
import dev.atomiccss.spi.ConfigurationException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads a stylesheet and puts the files that it imports in place of their imports. Each node's position names the
 * location of its own file. It needs no engine, and is not thread-safe.
 */
public final class ImportResolver {
    static final int MAX_IMPORT_DEPTH = Limit.IMPORT_DEPTH.max();
    static final int MAX_IMPORTS = Limit.IMPORTS.max();
    static final int MAX_IMPORTED_MEGABYTES = Limit.IMPORTED_SIZE.max() >> 20;
    /** As deep as the parser goes, which reads the result again. */
    private static final int MAX_BLOCK_DEPTH = Limit.BLOCK_DEPTH.max();

    private final StylesheetFiles files;
    private final PackageResolver packages;
    private final Consumer<String> warnings;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final List<String> chain = new ArrayList<>();
    private boolean inEntry;
    private int imports;
    private int bytesLeft = MAX_IMPORTED_MEGABYTES << 20;

    /** Takes each warning as a whole message, with its file and line. */
    public ImportResolver(StylesheetFiles files, PackageResolver packages, Consumer<String> warnings) {
        this.files = files;
        this.packages = packages;
        this.warnings = warnings;
    }

    /**
     * Returns a stylesheet's rules. The imports that remain are Tailwind's own and those that are left to the browser.
     *
     * @throws ConfigurationException for a cycle, past a limit, or if this file is not balanced
     */
    public List<CssNode> resolve(String location) {
        return resolve(location, false);
    }

    /**
     * Does the same for a Tailwind entry stylesheet, in which {@code @reference} is an import too. An import that has
     * options of Tailwind's stays, with what it brings as its block.
     */
    public List<CssNode> resolveEntry(String location) {
        return resolve(location, true);
    }

    private List<CssNode> resolve(String location, boolean isEntry) {
        inEntry = isEntry;
        chain.clear();
        try {
            return expandFile(location, parse(location, read(location)).requireBalanced(), 0);
        } catch (SyntaxException failure) {
            throw CssErrors.of(failure);
        }
    }

    /** Returns the text of each file that has been read, by its location; also after an error. */
    public Map<String, String> texts() {
        return Collections.unmodifiableMap(texts);
    }

    /** Returns the location of the file that an import names: beside the importing file, or else in a package. */
    public Optional<String> locate(ImportRule rule) {
        String from = rule.position().source();
        return RelativeUrl.parse(rule.url()).map(RelativeUrl::path).flatMap(path -> {
            Optional<String> beside = PackageResolver.spellings(path)
                    .flatMap(name -> RelativeUrl.resolve(from, name).stream())
                    .filter(files::exists)
                    .findFirst();
            // A file named after a package does not mean itself by that name.
            return beside.filter(found -> !found.equals(normal(from)))
                    .or(() -> packages.stylesheet(path.replaceFirst("^~", "")))
                    .or(() -> beside);
        });
    }

    private List<CssNode> expandFile(String location, CssTree tree, int depth) {
        List<CssTree.Problem> problems = tree.problems();
        if (!problems.isEmpty()) {
            warnings.accept(problems.get(0).position() + ": " + problems.get(0).message()
                    + (problems.size() > 1 ? ", and more mistakes follow" : "")
                    + ". The file is read as a browser would read it.");
        }
        chain.add(normal(location));
        List<CssNode> nodes = expand(tree.nodes(), depth);
        chain.remove(chain.size() - 1);
        return nodes;
    }

    private List<CssNode> expand(List<CssNode> nodes, int depth) {
        List<CssNode> expanded = new ArrayList<>(nodes.size());
        for (CssNode node : nodes) {
            if (node instanceof CssNode.Rule rule) {
                expanded.add(rule.withChildren(expandBlock(rule, depth)));
            } else if (!(node instanceof CssNode.AtRule rule)) {
                expanded.add(node);
            } else if (rule.name().equals("import")) {
                expanded.addAll(expandImport(rule, depth));
            } else if (inEntry && rule.name().equals("reference")) {
                expanded.addAll(expandReference(rule, depth));
            } else if (!rule.name().equals("charset")) {
                expanded.add(rule.block() == null ? rule : rule.withChildren(expandBlock(rule, depth)));
            }
        }
        return expanded;
    }

    private List<CssNode> expandBlock(CssNode parent, int depth) {
        checkDepth(parent.position(), depth + 1);
        List<CssNode> children = expand(parent.children(), depth + 1);
        for (CssNode child : children) {
            if (forBrowser(child).isPresent()) {
                warnings.accept(child.position() + ": a browser ignores an @import inside a block. "
                        + "Move it to the top level, and give it its layer and conditions there.");
            }
        }
        return children;
    }

    /** One that names no file stays as it is, since a browser could do nothing with it. */
    private List<CssNode> expandReference(CssNode.AtRule written, int depth) {
        CssNode.AtRule asImport =
                new CssNode.AtRule("import", written.prelude() + " reference", null, written.position());
        boolean found = ImportRule.parse(asImport)
                .filter(rule -> rule.isTailwind() || locate(rule).isPresent())
                .isPresent();
        return found ? expandImport(asImport, depth) : List.of(written);
    }

    private List<CssNode> expandImport(CssNode.AtRule written, int depth) {
        ImportRule rule = ImportRule.parse(written).orElse(null);
        if (rule == null) {
            warnings.accept(written.position() + ": this @import names no file. Write it as in @import \"./a.css\";");
            return List.of(written);
        }
        if (rule.isTailwind() || RelativeUrl.parse(rule.url()).isEmpty()) {
            return List.of(written);
        }
        String location = locate(rule).orElse(null);
        if (location == null) {
            warnings.accept(rule.position() + ": the stylesheet \"" + rule.url() + "\" is not found, so its @import is"
                    + " left to the browser. Correct the path, add the WebJar, or name its folder under packages.");
            return List.of(written);
        }
        if (!rule.options().isEmpty() && !inEntry) {
            warnings.accept(rule.position() + ": on this @import, these have no effect: "
                    + String.join(
                            ", ", rule.options().keySet().stream().sorted().toList()) + ".");
        }
        checkDepth(rule.position(), depth + rule.depth());
        List<CssNode> placed = place(rule, expandFile(location, parseImported(rule, location), depth + rule.depth()));
        return inEntry && !rule.options().isEmpty() ? List.of(written.withChildren(placed)) : placed;
    }

    private CssTree parseImported(ImportRule rule, String location) {
        if (chain.contains(location)) {
            throw CssErrors.at(
                    rule.position(),
                    "the imports form a cycle: " + String.join(" -> ", chain) + " -> " + location,
                    "Remove one of them.");
        } else if (chain.size() > MAX_IMPORT_DEPTH) {
            throw CssErrors.at(
                    rule.position(), "imports nest more than " + MAX_IMPORT_DEPTH + " deep", Limit.IMPORT_DEPTH.fix());
        }
        byte[] bytes = read(location);
        imports++;
        if (imports > MAX_IMPORTS || bytes.length > bytesLeft) {
            throw CssErrors.at(
                    rule.position(),
                    "the imports come to more than " + MAX_IMPORTS + " files or " + MAX_IMPORTED_MEGABYTES + " MB",
                    Limit.IMPORTS.fix());
        }
        bytesLeft -= bytes.length;
        return parse(location, bytes);
    }

    /** A browser follows no import in a block, so those step out of it and take its layer and conditions along. */
    private static List<CssNode> place(ImportRule outer, List<CssNode> nodes) {
        if (outer.depth() == 0) {
            return nodes;
        }
        List<CssNode> placed = new ArrayList<>();
        List<CssNode> pending = new ArrayList<>();
        for (CssNode node : nodes) {
            ImportRule inner = forBrowser(node).orElse(null);
            if (inner == null) {
                pending.add(node);
                continue;
            }
            // What precedes it may order layers. An anonymous layer cannot be opened twice.
            if (!pending.isEmpty() && !"".equals(outer.layer())) {
                placed.addAll(outer.wrap(List.copyOf(pending)));
                pending.clear();
            }
            placed.add(inner.within(outer));
        }
        return pending.isEmpty() && !placed.isEmpty()
                ? placed
                : Stream.concat(placed.stream(), outer.wrap(pending).stream()).toList();
    }

    private static Optional<ImportRule> forBrowser(CssNode node) {
        return node instanceof CssNode.AtRule rule && rule.name().equals("import")
                ? ImportRule.parse(rule).filter(parsed -> !parsed.isTailwind())
                : Optional.empty();
    }

    private CssTree parse(String location, byte[] bytes) {
        String text = Input.text(location, bytes, warnings);
        texts.put(location, text);
        // A checkout on Windows must give the same sheet, and the same hash.
        String css = text.replace("\r\n", "\n").replace('\r', '\n');
        return inEntry ? CssTree.parseLoosely(css, location) : CssTree.parse(css, location);
    }

    private byte[] read(String location) {
        try {
            return Input.read(location, files.open(location), Limit.STYLESHEET);
        } catch (IOException failure) {
            throw new ConfigurationException(
                    location, "it cannot be read: " + failure, "Check that it is there and readable.");
        }
    }

    private static String normal(String location) {
        return RelativeUrl.resolve(location + "/", "").orElse(location);
    }

    private static void checkDepth(Position position, int depth) {
        if (depth > MAX_BLOCK_DEPTH) {
            throw CssErrors.at(
                    position,
                    "with the imports around them, blocks nest more than " + MAX_BLOCK_DEPTH + " deep",
                    Limit.BLOCK_DEPTH.fix());
        }
    }
}
