package dev.atomiccss.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Engines;
import dev.atomiccss.Presets;
import dev.atomiccss.spi.Preset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CssTest {
    private static final Css TOP = Css.style().set("top", 0);

    private static String print(Css style) {
        return print(Presets.wind3(), style);
    }

    private static String print(Preset vocabulary, Css style) {
        return AtomicCss.builder()
                .preset(vocabulary)
                .style(style)
                .build()
                .generate(List.of(), Engines.RULES_ONLY)
                .css()
                .replace("." + style.className(), "&");
    }

    @Test
    void nestsSelectorsAtRulesAndVariants() {
        Css style = Css.style()
                .set("px", 16)
                .set("opacity", 0.5)
                .set("backgroundColor", "theme(colors.red.500)")
                .nest(
                        "&:hover, > li",
                        Css.style().set("top", 0).nest("&::after", Css.style().set("left", 1)))
                .variant("md", Css.style().set("transition-duration", 200))
                .nest("@media print", Css.style().set("display", "none"));

        assertThat(print(style))
                .isEqualTo(
                        "&{padding-left:16px;padding-right:16px;opacity:0.5;background-color:#ef4444;}&:hover{top:0;}& > li{top:0;}&:hover::after{left:1px;}& > li::after{left:1px;}"
                                + "@media print{&{display:none;}}@media (min-width: 768px){&{transition-duration:200ms;}}");
    }

    @Test
    void theNameFollowsTheContent() {
        assertThat(Css.style().set("p", 1).className())
                .isEqualTo(Css.style().set("padding", "1px").className())
                .isNotEqualTo(Css.style().set("p", 2).className())
                .matches("css-[0-9a-f]{16}");
    }

    @Test
    void keyframesGlobalsAndFontsStandAtTheTopLevel() {
        assertThat(print(Css.style().animate("1s", Map.of("to", Css.style().set("top", 1)))))
                .matches("&\\{animation:(css-\\w+) 1s;}@keyframes \\1\\{to\\{top:1px;}}");
        assertThat(print(Css.global(
                        "h1, h2", Css.style().nest("&:hover", Css.style().set("m", 0)))))
                .isEqualTo("h1:hover,h2:hover{margin:0;}");
        assertThat(print(Css.fontFace(Css.style().set("font-family", "X").set("src", "url(/x.woff2)"))))
                .isEqualTo("@font-face{font-family:X;src:url(/x.woff2);}");
    }

    @Test
    void nothingLeavesItsDeclaration() {
        assertThatThrownBy(() -> Css.style().set("color", "red;top:0")).hasMessageContaining("not one complete piece");
        assertThatThrownBy(() -> Css.style().set("a:b;c", "red"))
                .hasMessageContaining("not the name of a CSS property");
        assertThatThrownBy(() -> Css.style().nest("&{}body", Css.style()))
                .hasMessageContaining("not one complete piece");
        assertThat(print(Css.style().set("content", "'</style>'"))).isEqualTo("&{content:'\\3c /style>';}");
    }

    @Test
    void aNamedVariantAppliesWhereItIsChosen() {
        Css button = Css.style()
                .set("top", 0)
                .namedVariant(
                        "primary",
                        Css.style().set("top", 1).nest("&:hover", Css.style().set("top", 2)))
                .namedVariant(
                        "md", Css.style().namedVariant("primary", Css.style().set("top", 3)))
                .variant("md", Css.style().set("top", 4));

        assertThat(print(button))
                .isEqualTo("&{top:0;}&:where(&--primary){top:1px;}&:where(&--primary):hover{top:2px;}"
                        + "&:where(&--md):where(&--primary){top:3px;}@media (min-width: 768px){&{top:4px;}}");
        assertThat(button.choose("primary", null, "", "md").replace(button.className(), "&"))
                .isEqualTo("& &--primary &--md");
        assertThat(button.choose((String[]) null)).isEqualTo(button.choose()).isEqualTo(button.className());
    }

    @Test
    void aMistakeWithANamedVariantIsNamed() {
        Css button = Css.style().namedVariant("primary", Css.style()).namedVariant("outlined", Css.style());

        assertThatThrownBy(() -> button.choose("primry"))
                .hasMessage("The style has no variant named \"primry\". Choose from: primary, outlined.");
        assertThatThrownBy(() -> button.namedVariant("a){}", button)).hasMessageContaining("cannot name a variant");
        assertThatThrownBy(() -> Css.style().nest("> li", button)).hasMessageContaining("cannot stand under > li");
    }

    @Test
    void aVariantSpeaksOfTheElementThatItIsWrittenOn() {
        Css items = Css.style().nest("> li::after", TOP);

        for (Preset vocabulary : List.of(Presets.wind3(), Presets.tailwind3(), Presets.tailwind4())) {
            assertThat(print(vocabulary, Css.style().variant("focus", items))).contains("&:focus > li::after{top:0;}");
            assertThat(print(vocabulary, Css.style().nest("> li", Css.style().variant("focus", TOP))))
                    .contains("& > li:focus{top:0;}");
        }
        assertThat(print(Css.style().variant("dark", items))).isEqualTo(".dark & > li::after{top:0;}");
    }

    @Test
    void aQuotedAmpersandIsNotTheElement() {
        assertThat(print(Css.style().nest("a[href*='&']", TOP))).isEqualTo("& a[href*='&']{top:0;}");
    }

    @Test
    void aPseudoElementThatHasStatesKeepsThem() {
        Css hovered = Css.style().nest("&:hover", TOP);

        assertThat(print(Css.style().nest("&::file-selector-button", hovered)))
                .isEqualTo("&::file-selector-button:hover{top:0;}");
        assertThat(print(Css.style().nest("&::after", hovered))).isEqualTo("&:hover::after{top:0;}");
    }

    @Test
    void anAngleOfZeroKeepsItsUnit() {
        assertThat(print(Css.style().set("rotate", 0))).isEqualTo("&{rotate:0deg;}");
    }
}
