package dev.atomiccss.internal.content;

import dev.atomiccss.internal.scan.MagicComments;
import dev.atomiccss.spi.ConfigurationException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Decides by its name whether a file is scanned. */
public final class Selection {
    private static final Set<String> BINARY = Set.of(
            "png jpg jpeg gif webp avif ico bmp woff woff2 ttf otf eot pdf zip gz br jar class mp3 mp4 webm wasm map xlsx docx"
                    .split(" "));

    private final List<Glob> excluded;

    /** Takes {@linkplain Glob globs}, which may match any end of a path. */
    public Selection(List<String> exclude) {
        this.excluded = exclude.stream().map(Glob::compile).toList();
    }

    /** Returns the sources to scan for a file: none, itself, or itself only if it says {@code @unocss-include}. */
    public List<Source> select(Source file, boolean wanted) {
        if (BINARY.contains(extension(file.name()))) {
            return List.of();
        }
        return List.of(wanted && !excludes(file) ? file : new OnRequest(file));
    }

    /** Tells whether a pattern excludes a file. */
    public boolean excludes(Source file) {
        return !excluded.isEmpty() && excluded.stream().anyMatch(glob -> glob.matches(file.path()));
    }

    /** Tells whether a name is that of a stylesheet. */
    public static boolean isCss(String name) {
        return extension(name).equals("css");
    }

    /** Returns what follows the last dot, in lower case. */
    public static String extension(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private record OnRequest(Source file) implements Source {
        @Override
        public String name() {
            return file.name();
        }

        @Override
        public Object version() throws IOException {
            return List.of("on request", file.version());
        }

        @Override
        public long checksum() {
            try {
                return ~file.checksum();
            } catch (IOException unreadable) {
                return 0;
            }
        }

        @Override
        public String text() throws IOException {
            return asks() ? file.text() : "";
        }

        private boolean asks() {
            try {
                return file.has(MagicComments.INCLUDE);
            } catch (ConfigurationException | IOException tooLargeOrUnreadable) {
                // To exclude such a file is the fix that the message names.
                return false;
            }
        }
    }
}
