package dev.atomiccss.internal.stylesheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.Engines;
import dev.atomiccss.SheetOptions;
import dev.atomiccss.internal.Internals;
import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.CssTree;
import dev.atomiccss.internal.syntax.Printer;
import dev.atomiccss.spi.ConfigurationException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectivesTest {
    private static String transform(String css) {
        return Printer.minify(Engines.WIND.transform(css, "app.css"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            .a { @apply px-2 p-4; top: 0 } => .a{padding:1rem;padding-left:0.5rem;padding-right:0.5rem;top:0;}
            .a, .b::after { @apply hover:(p-1) } => .a:hover,.b:hover::after{padding:0.25rem;}
            .a { @apply md:p-1 !important; } => @media (min-width:768px){.a{padding:0.25rem !important;}}
            .a { --at-apply: "p-1 flex" } => .a{display:flex;padding:0.25rem;}
            .a { .b { @apply dark:p-1 } } => .a{.dark & .b{padding:0.25rem;}}
            .a { @screen sm { @apply p-1 } } => .a{@media (min-width:640px){padding:0.25rem;}}
            .a { top: 0 } .b { @apply a } => .a{top:0;}.b{top:0;}
            @media print { .a { top: 0 } } .a, i { left: 0 } .b { @apply a } => @media print{.a{top:0;}}.a,i{left:0;}.b{left:0;}@media print{.b{top:0;}}
            @layer x { .a { top: 0; &:hover i { left: 0 } } } .a-z { top: 1px } .b { @apply a !important } => @layer x{.a{top:0;&:hover i{left:0;}}}.a-z{top:1px;}.b{top:0 !important;}.b:hover i{left:0 !important;}
            .a > i { top: 0 } .b { @apply md:focus:!a } => .a > i{top:0;}@media (min-width:768px){.b:focus > i{top:0 !important;}}
            .a { @apply hover:p-1 } .b { @apply a } => .a:hover{padding:0.25rem;}.b:hover{padding:0.25rem;}
            .a { @apply lg:p-2; @apply md:p-1 } => @media (min-width:768px){.a{padding:0.25rem;}}@media (min-width:1024px){.a{padding:0.5rem;}}
            .a { @apply hover:p-1; &:hover { padding: 0 } } => .a:hover{padding:0.25rem;}.a{&:hover{padding:0;}}
            a:before { @apply hover:p-1 } => a:hover:before{padding:0.25rem;}
            html { @apply dark:p-1 } => html:is(.dark,.dark *){padding:0.25rem;}
            :root body { @screen md { @apply rtl:hover:p-1 } } => :root body{@media (min-width:768px){&:is([dir="rtl"],[dir="rtl"] *):hover{padding:0.25rem;}}}
            ::-webkit-scrollbar-thumb { @apply hover:p-1 } => ::-webkit-scrollbar-thumb:hover{padding:0.25rem;}
            a::file-selector-button { @apply disabled:p-1 } => a:disabled::file-selector-button{padding:0.25rem;}
            .c { @apply centred } .centred { @apply m-auto; top: 0 } => .c{margin:auto;top:0;}.centred{margin:auto;top:0;}
            .a { top: 0 } .k { @apply a } .a { @apply k } => .a{top:0;}.k{top:0;}.a{top:0;}
            .a { top: 0; &:hover { @apply a } } => .a{top:0;&:hover{top:0;}}
            .a\\:b { top: 0 } .c { @apply a:b } => .a\\:b{top:0;}.c{top:0;}
            @media screen(md) { a { margin: 1px/**/2px } } => @media (min-width:768px){a{margin:1px 2px;}}
            @media screen(md) and (hover: hover) { a { top: 0 } } => @media (min-width:768px) and (hover:hover){a{top:0;}}
            @media print, screen(md) { a { top: 0 } } => @media print,(min-width:768px){a{top:0;}}
            @media print, screen(nope) { a { top: 0 } } => @media print,screen(nope){a{top:0;}}
            @screen lt-md { a { top: 0 } } => @media (max-width:767.9px){a{top:0;}}
            @screen at-md { a { top: 0 } } => @media (min-width:768px) and (max-width:1023.9px){a{top:0;}}
            a { color: theme('colors.red.500 / 50%'); top: theme(spacing.2) } => a{color:rgb(239 68 68 / 50%);top:0.5rem;}
            a { top: theme(spacing.nope, 1px) } => a{top:1px;}
            @tailwind base; a { content: "theme(x); @apply y" /* @apply z; */ } => a{content:"theme(x); @apply y";}
            a { --x: {a:b}; --y: ; background: url(a;b) } => a{--x:{a:b};--y: ;background:url(a;b);}
            @layer a, b; @container (width > 1px) { a :is(b, c) { top: calc(1px + 2px) } } => @layer a,b;@container (width > 1px){a :is(b,c){top:calc(1px + 2px);}}
            """)
    void writesDirectivesOutAndKeepsTheRest(String css, String expected) {
        assertThat(transform(css)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            a { @apply bg-syk-600 } => bg-syk-600 gives no CSS. Did you mean bg-sky-600?
            a { top: theme(colors.rde.500) } => the theme has no colors.rde.500. Did you mean colors.red.500?
            @screen mdd { } => there is no breakpoint mdd. Did you mean md?
            .a { top: 0; @apply k } .k { @apply a } => @apply is circular: a -> k -> a. Have one of them stop applying the next.
            @apply p-1; => @apply stands outside any rule. Move it into one.
            a { top: 0 => this { is never closed. Correct the CSS.
            a { content: 'x } => a string is never closed. Correct the CSS.
            a { } } => this } closes nothing. Correct the CSS.
            """)
    void anErrorGivesFileAndLine(String css, String message) {
        assertThatThrownBy(() -> transform("/* one\n two */\n" + css))
                .isInstanceOf(ConfigurationException.class)
                .hasMessage("app.css:3: " + message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "'#app'"})
    void theImportantSettingDoesNotReachApply(String important) {
        String css = ".a { @apply p-4; padding-top: 1px } @keyframes k { to { @apply m-1 } }";

        assertThat(Printer.minify(Engines.configured("important: " + important).transform(css, "app.css")))
                .isEqualTo(".a{padding:1rem;padding-top:1px;}@keyframes k{to{margin:0.25rem;}}");
    }

    @Test
    void whatOnlyTailwindReadsGetsAWarningWithItsPlace() {
        List<String> warnings = new ArrayList<>();
        String css =
                "@theme { --a: 1 }\n@theme { --b: 1 }\na { top: --spacing(1); content: '--alpha()'; @variant md { top: 0 } }";
        Internals.engine(Engines.WIND).transform(CssTree.parse(css, "app.css").nodes(), warnings::add);

        assertThat(warnings)
                .allMatch(warning -> warning.endsWith("with the key tailwind instead."))
                .map(warning -> warning.substring(0, warning.indexOf(" is ")))
                .containsExactly("app.css:1: @theme", "app.css:3: --spacing()", "app.css:3: @variant");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(%", "5)}", "5;top:0", "5 /*"})
    void aQuotedOpacityCannotLeaveItsDeclaration(String opacity) {
        List<String> warnings = new ArrayList<>();
        String css = "a { color: theme('colors.red.500 / " + opacity + "') } b { top: 0 }";
        List<CssNode> nodes = Internals.engine(Engines.WIND)
                .transform(CssTree.parse(css, "app.css").nodes(), warnings::add);

        assertThat(Printer.print(nodes, true)).isEqualTo("a{color:#ef4444;}b{top:0;}");
        assertThat(warnings).singleElement().asString().startsWith("app.css:1: the opacity " + opacity + " in theme()");
    }

    @Test
    void includedCssPrecedesUtilitiesAndItsImportsLeadTheSheet() {
        SheetOptions options = Engines.RULES_ONLY.include("a{top:0}@import url(x.css);");

        assertThat(Engines.WIND.generate(List.of("p-4"), options).css())
                .isEqualTo("@import url(x.css);a{top:0}.p-4{padding:1rem;}");
    }
}
