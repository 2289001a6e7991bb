package dev.atomiccss.internal.preset.wind3;

import dev.atomiccss.spi.Preset;
import dev.atomiccss.spi.Registry;
import dev.atomiccss.spi.Rules;
import dev.atomiccss.theme.Theme;
import java.util.List;

/** Adds to the mini preset. Each topic names the section that it prints after. */
public final class Wind3 implements Preset {
    private static final Theme THEME = Theme.parse("""
            media: portrait=(orientation: portrait)|landscape=(orientation: landscape)
            media: os_dark=(prefers-color-scheme: dark)|os_light=(prefers-color-scheme: light)
            media: motion_ok=(prefers-reduced-motion: no-preference)|motion_not_ok=(prefers-reduced-motion: reduce)
            media: high_contrast=(prefers-contrast: high)|low_contrast=(prefers-contrast: low)
            media: opacity_ok=(prefers-reduced-transparency: no-preference)
            media: opacity_not_ok=(prefers-reduced-transparency: reduce)
            media: use_data_ok=(prefers-reduced-data: no-preference)|use_data_not_ok=(prefers-reduced-data: reduce)
            media: touch=(hover: none) and (pointer: coarse)|stylus=(hover: none) and (pointer: fine)
            media: pointer=(hover) and (pointer: coarse)|hd_color=(dynamic-range: high)
            aria: busy=busy="true"|checked=checked="true"|disabled=disabled="true"|expanded=expanded="true"
            aria: hidden=hidden="true"|pressed=pressed="true"|readonly=readonly="true"|required=required="true"
            aria: selected=selected="true"
            supports: grid=(display: grid)
            preflight-base: --un-pan-x= |--un-pan-y= |--un-pinch-zoom= |--un-scroll-snap-strictness=proximity
            preflight-base: --un-ordinal= |--un-slashed-zero= |--un-numeric-figure= |--un-numeric-spacing= |\
            --un-numeric-fraction= |--un-border-spacing-x=0|--un-border-spacing-y=0
            preflight-base: --un-blur= |--un-brightness= |--un-contrast= |--un-drop-shadow= |--un-grayscale= |\
            --un-hue-rotate= |--un-invert= |--un-saturate= |--un-sepia= |--un-backdrop-blur= |\
            --un-backdrop-brightness= |--un-backdrop-contrast= |--un-backdrop-grayscale= |--un-backdrop-hue-rotate= |\
            --un-backdrop-invert= |--un-backdrop-opacity= |--un-backdrop-saturate= |--un-backdrop-sepia=\s
            """);

    private final Preset mini;

    /** Builds on this mini preset. */
    public Wind3(Preset mini) {
        this.mini = mini;
    }

    @Override
    public String name() {
        return "wind3";
    }

    @Override
    public List<Preset> includes() {
        return List.of(mini);
    }

    @Override
    public Theme theme() {
        return THEME;
    }

    @Override
    public void configure(Registry registry) {
        Rules rules = registry.rules();
        rules.ignoreVariants();
        rules.prefix(registry.options().prefix());
        Container.register(rules, registry.theme());
        Layout.register(rules);
        Animations.register(rules);
        Scrolling.register(rules);
        Between.register(rules);
        Gradients.register(rules);
        Images.register(rules);
        Writing.register(rules);
        Filters.register(rules);
        MoreVariants.register(registry.variants());
    }
}
