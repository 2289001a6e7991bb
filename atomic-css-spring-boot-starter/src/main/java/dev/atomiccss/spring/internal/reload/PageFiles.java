package dev.atomiccss.spring.internal.reload;

import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.spring.internal.sheet.PageFolders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files that reach a page without passing through the engine. They are polled, because Java's {@code WatchService}
 * takes seconds on macOS, and misses edits on a container's mounted folders.
 *
 * @param folders those of the templates and of the static files; they need not exist
 * @param templateSuffix what the name of a template ends with
 */
record PageFiles(List<Path> folders, String templateSuffix) {
    /** Not images and the like, which the application itself may write there. */
    private static final Set<String> OF_A_PAGE = PageFolders.SCANNED_STATIC;

    /**
     * The time and the size of each file.
     *
     * @param pages templates, static pages and scripts
     * @param stylesheets CSS files
     */
    record Snapshot(Map<Path, Object> pages, Map<Path, Object> stylesheets) {}

    Snapshot snapshot() {
        Snapshot snapshot = new Snapshot(new HashMap<>(), new HashMap<>());
        try {
            for (Path folder : folders) {
                Files.walkFileTree(
                        folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new Visitor(snapshot));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return snapshot;
    }

    private final class Visitor extends SimpleFileVisitor<Path> {
        private final Snapshot snapshot;

        Visitor(Snapshot snapshot) {
            this.snapshot = snapshot;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.endsWith("node_modules") ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = String.valueOf(file.getFileName());
            // An editor's lock or swap file has a dot before the name.
            if (!name.startsWith(".")) {
                String extension = Selection.extension(name);
                Object version = List.of(attributes.lastModifiedTime(), attributes.size());
                if (extension.equals("css")) {
                    snapshot.stylesheets.put(file, version);
                } else if (OF_A_PAGE.contains(extension)
                        || (!templateSuffix.isEmpty() && name.endsWith(templateSuffix))) {
                    snapshot.pages.put(file, version);
                }
            }
            return FileVisitResult.CONTINUE;
        }

        /** The folder is not there yet, an editor is replacing the file, or a link makes a loop. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE;
        }
    }
}
