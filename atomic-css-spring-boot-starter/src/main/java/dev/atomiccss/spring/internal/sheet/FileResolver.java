package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.internal.content.Selection;
import dev.atomiccss.internal.input.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.PathMatcher;

/**
 * Finds files with the command line's walk. Spring's own gives up on a whole folder at a link that loops or a subfolder
 * that it cannot read, and its patterns tell {@code .html} from {@code .HTML}.
 */
final class FileResolver extends PathMatchingResourcePatternResolver {
    /** Takes an extension in either letter case. */
    static final PathMatcher MATCHER = new AntPathMatcher() {
        @Override
        public boolean match(String pattern, String path) {
            String name = path.substring(0, path.lastIndexOf('.') + 1);
            return super.match(pattern, path)
                    || (!name.isEmpty() && super.match(pattern, name + Selection.extension(path)));
        }
    };

    private final Consumer<String> warnings;

    FileResolver(ResourceLoader loader, Consumer<String> warnings) {
        super(loader);
        this.warnings = warnings;
        setPathMatcher(MATCHER);
    }

    @Override
    protected Set<Resource> doFindPathMatchingFileResources(Resource root, String pattern) throws IOException {
        if (!root.isFile()) {
            return super.doFindPathMatchingFileResources(root, pattern);
        }
        Path folder = root.getFile().toPath().toAbsolutePath();
        int depth = pattern.contains("**") ? Integer.MAX_VALUE : pattern.split("/", -1).length;
        return Folders.files(
                        folder, depth, Set.of(), unreadable -> warnings.accept(String.valueOf(unreadable.getMessage())))
                .filter(file -> !file.equals(folder))
                .filter(file -> getPathMatcher()
                        .match(pattern, folder.relativize(file).toString().replace(File.separatorChar, '/')))
                .<Resource>map(FileSystemResource::new)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
