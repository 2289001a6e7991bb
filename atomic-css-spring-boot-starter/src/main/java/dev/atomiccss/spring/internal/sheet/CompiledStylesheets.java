package dev.atomiccss.spring.internal.sheet;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.SheetOptions;

/**
 * The application's stylesheets in production.
 *
 * @param options print a minified sheet that includes them
 * @param assets the fonts and images that they name
 */
record CompiledStylesheets(SheetOptions options, ServedAssets assets) {
    static CompiledStylesheets of(ApplicationFiles files, AtomicCss engine, Monitor monitor) {
        ServedAssets assets = files.newAssets();
        String css = files.stylesheetCompiler().compile(engine, assets, monitor::warn);
        return new CompiledStylesheets(SheetOptions.DEFAULT.minify(true).include(css), assets);
    }
}
