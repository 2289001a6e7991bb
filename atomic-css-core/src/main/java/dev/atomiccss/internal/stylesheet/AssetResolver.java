package dev.atomiccss.internal.stylesheet;

import dev.atomiccss.internal.support.Limit;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.Escapes;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.internal.syntax.Token;
import dev.atomiccss.internal.syntax.Tokenizer;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Rewrites each relative URL that names a font or an image beside the file in which it stands. Not thread-safe. */
public final class AssetResolver {
    /** Assets are kept in memory, so that what is served is what was hashed. */
    static final int MAX_MEGABYTES = Limit.ASSETS.max() >> 20;

    /** The functions in which a string is a URL. */
    private static final Set<String> URL_FUNCTIONS = Set.of("url", "src", "image", "image-set", "-webkit-image-set");

    private final StylesheetFiles files;
    private final PackageResolver packages;
    private final AssetUrls urls;
    private final Consumer<String> warnings;
    private final Map<String, Optional<Asset>> assets = new HashMap<>();
    private int bytesLeft = MAX_MEGABYTES << 20;

    /** Takes each warning as a whole message, with its file and line. */
    public AssetResolver(StylesheetFiles files, PackageResolver packages, AssetUrls urls, Consumer<String> warnings) {
        this.files = files;
        this.packages = packages;
        this.urls = urls;
        this.warnings = warnings;
    }

    /** Returns the tree with URLs that work from the finished sheet. */
    public List<CssNode> rewrite(List<CssNode> nodes) {
        return nodes.stream().map(this::rewrite).toList();
    }

    private CssNode rewrite(CssNode node) {
        if (node instanceof CssNode.Property property && property.value().contains("(")) {
            String value = rewriteValue(property.value(), property.position());
            return value.equals(property.value()) ? property : property.withValue(value);
        }
        return node.mapChildren(this::rewrite);
    }

    private String rewriteValue(String value, Position position) {
        StringBuilder out = new StringBuilder(value.length());
        Deque<String> functions = new ArrayDeque<>(List.of(""));
        Tokenizer tokens = new Tokenizer(value);
        for (Token token = tokens.next(); token != Token.EOF; token = tokens.next()) {
            Optional<String> replaced = Optional.empty();
            if (token == Token.URL) {
                replaced = newUrl(tokens.value(), position).map(url -> "url(" + url + ")");
            } else if (token == Token.STRING && URL_FUNCTIONS.contains(functions.getFirst())) {
                replaced = newUrl(tokens.value(), position);
            } else if (token.closer() != 0) {
                functions.push(tokens.value().toLowerCase(Locale.ROOT));
            } else if (token.closes() && functions.size() > 1) {
                functions.pop();
            }
            out.append(replaced.orElseGet(tokens::text));
        }
        return out.toString();
    }

    /** As a string in quotes; empty if the URL stays as it is. */
    private Optional<String> newUrl(String written, Position position) {
        return RelativeUrl.parse(written).flatMap(url -> {
            String address = locate(url.path(), position)
                    .flatMap(location -> assets.computeIfAbsent(location, first -> load(first, position)))
                    .map(asset -> urls.publish(asset, url, position))
                    .orElseGet(() -> urls.elsewhere(url));
            return address.equals(url.address())
                    ? Optional.empty()
                    : Optional.of(Escapes.string(address + url.fragment()));
        });
    }

    private Optional<String> locate(String path, Position position) {
        return RelativeUrl.resolve(position.source(), path)
                .filter(files::exists)
                .or(() -> path.startsWith("~") ? packages.file(path.substring(1)) : Optional.empty());
    }

    private Optional<Asset> load(String location, Position position) {
        Optional<String> type = Asset.mediaTypeOf(location);
        if (type.isEmpty()) {
            return skip(location, position, "it is neither a font nor an image");
        }
        try (InputStream in = files.open(location)) {
            byte[] bytes = in.readNBytes(bytesLeft + 1);
            if (bytes.length > bytesLeft) {
                return skip(location, position, "fonts and images come to more than " + MAX_MEGABYTES + " MB with it");
            }
            bytesLeft -= bytes.length;
            return Optional.of(new Asset(location, type.get(), bytes));
        } catch (IOException failure) {
            return skip(location, position, "it cannot be read (" + failure + ")");
        }
    }

    private Optional<Asset> skip(String location, Position position, String reason) {
        warnings.accept(position + ": the URL of " + location + " stays as it is written, since " + reason
                + ". Serve it as a static file.");
        return Optional.empty();
    }
}
