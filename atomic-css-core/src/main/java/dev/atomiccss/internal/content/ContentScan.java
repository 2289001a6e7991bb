package dev.atomiccss.internal.content;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.extract.ParallelScan;
import dev.atomiccss.internal.extract.ParallelScan.Found;
import dev.atomiccss.internal.support.Utf8Text;
import java.util.List;
import java.util.function.Consumer;

/** Scans files that will not change. It uses every core, and keeps nothing per file. */
public final class ContentScan {
    private ContentScan() {}

    /** Returns the candidates, and can find the computed classes while each file's text is at hand. */
    public static Found of(AtomicCss engine, List<Source> sources, boolean withComputed) {
        return of(engine, sources, withComputed, text -> {});
    }

    /** Does the same, and shows each text to a further reader, on the thread that has read it. */
    public static Found of(AtomicCss engine, List<Source> sources, boolean withComputed, Consumer<Utf8Text> reader) {
        return ParallelScan.of(
                Internals.engine(engine),
                sources.size(),
                index -> {
                    Utf8Text text = sources.get(index).readUtf8();
                    reader.accept(text);
                    return new ParallelScan.Text(sources.get(index).name(), text);
                },
                withComputed);
    }
}
