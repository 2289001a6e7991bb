package dev.atomiccss.internal.lsp;

import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.assist.Completions;
import dev.atomiccss.internal.assist.lint.Linter;
import dev.atomiccss.internal.lsp.project.Project;
import dev.atomiccss.internal.preset.attributify.Attributify;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A project with what is worked out from it, which goes when the project is read again. */
final class Assistant {
    /** A linter remembers every name that it has seen, and each keystroke makes a new one. */
    private static final int CHECKS_PER_LINTER = 500;

    private final Project project;
    private final ClassStyles styles;
    private final Swatches swatches;
    private @Nullable Completions completions;
    private @Nullable Linter linter;
    private int checks;

    Assistant(Project project) {
        this.project = project;
        this.styles = new ClassStyles(project.engine(), project.css());
        this.swatches = new Swatches(styles);
    }

    Project project() {
        return project;
    }

    ClassStyles styles() {
        return styles;
    }

    Swatches swatches() {
        return swatches;
    }

    Optional<Attributify> attributify() {
        return Internals.engine(project.engine()).preset(Attributify.class);
    }

    Completions completions() {
        if (completions == null) {
            completions = Internals.engine(project.engine()).completions();
        }
        return completions;
    }

    Linter linter() {
        if (linter == null || ++checks % CHECKS_PER_LINTER == 0) {
            Linter fresh = new Linter(project.engine());
            project.ownStyles().forEach(source -> fresh.learn(source.name(), source.read()));
            linter = fresh;
        }
        return linter;
    }
}
