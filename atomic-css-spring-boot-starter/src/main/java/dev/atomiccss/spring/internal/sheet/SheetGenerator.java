package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.SheetOptions;
import dev.atomiccss.internal.content.Predictor;
import dev.atomiccss.internal.extract.ParallelScan.Found;
import dev.atomiccss.internal.input.Input;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the known sheet of what the files spell out, and of what their computed classes can turn out to be. */
final class SheetGenerator {
    private final Consumer<String> log;
    private final Set<String> notices = new HashSet<>();
    private @Nullable AtomicCss lastEngine;
    private @Nullable Predictor predictor;

    SheetGenerator(Consumer<String> log) {
        this.log = log;
    }

    /** What a sheet is made of. */
    record Inputs(AtomicCss engine, SheetOptions options, Found found) {}

    synchronized KnownSheet generate(Inputs inputs) {
        try {
            List<String> candidates = new ArrayList<>(inputs.found.candidates());
            candidates.addAll(predicted(inputs));
            return KnownSheet.of(inputs.engine.generate(candidates, inputs.options), inputs.options);
        } catch (OutOfMemoryError full) {
            throw Input.outOfMemory("The input");
        }
    }

    private Set<String> predicted(Inputs inputs) {
        if (inputs.found.computed().isEmpty()) {
            return Set.of();
        }
        // A predictor remembers its answers, which most edits of a template leave as they are.
        if (predictor == null || !inputs.engine.equals(lastEngine)) {
            predictor = new Predictor(inputs.engine);
            lastEngine = inputs.engine;
        }
        Predictor.Prediction prediction = predictor.predict(inputs.found.computed());
        Optional<String> notice = prediction.notice();
        if (notice.isPresent() && notices.add(notice.get())) {
            log.accept(notice.get() + " They are styled while rendering.");
        }
        return prediction.classes();
    }
}
