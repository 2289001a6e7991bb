package dev.atomiccss.internal.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Engines;
import dev.atomiccss.SheetOptions;
import dev.atomiccss.internal.config.ConfigurationFile;
import dev.atomiccss.internal.config.Setup;
import dev.atomiccss.internal.scan.Entities;
import dev.atomiccss.internal.scan.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InlinerTest {
    private static final Map<String, Inliner> INLINERS = new HashMap<>();

    private final List<String> warnings = new ArrayList<>();

    private static Inliner inliner(String yaml) {
        return INLINERS.computeIfAbsent(yaml, key -> {
            Setup setup = Setup.read(
                    "",
                    ConfigurationFile.read("a.yml", yaml.getBytes(UTF_8)),
                    List.of(),
                    Engines.files(Map.of()),
                    false);
            return new Inliner(
                    setup.builder(List.of()).build(),
                    setup,
                    SheetOptions.DEFAULT,
                    UnaryOperator.identity(),
                    name -> true);
        });
    }

    private String inline(String vocabulary, String html) {
        return inliner("presets: [" + vocabulary + "]").inline(html, warnings::add);
    }

    private String withCss(String css, String html) {
        Inliner plain = inliner("presets: [wind3]");
        return new Inliner(
                        plain.engine(),
                        plain.setup(),
                        SheetOptions.DEFAULT.include(css),
                        plain.addresses(),
                        plain.trusted())
                .inline(html, warnings::add);
    }

    /** The style attributes, in order. */
    private static String styles(String html) {
        return Tags.of(html).stream()
                .map(tag -> tag.attribute("style"))
                .filter(style -> style != null)
                .map(Entities::decode)
                .collect(Collectors.joining(" / "));
    }

    /** The style element on one line, with {@code .m} for each generated class. */
    private static String rules(String html) {
        return html.substring(html.lastIndexOf("<style>") + 7, html.lastIndexOf("</style>"))
                .replaceAll("m-\\w{10}", "m")
                .replace(" !important", "!")
                .replace('\n', ' ')
                .strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wind3     | bg-red-500                 | background-color: #ef4444
            wind3     | bg-red-500 bg-opacity-50   | background-color: rgba(239, 68, 68, 0.5)
            wind3     | px-2 p-4                   | padding: 16px; padding-left: 8px; padding-right: 8px
            wind3     | border-t                   | border: 0 solid #e5e7eb; border-top-width: 1px
            wind3     | w-full p-1                 | box-sizing: border-box; width: 100%; padding: 4px
            wind3     | !p-1 p-2                   | padding: 4px !important
            tailwind3 | text-black/50 me-2         | margin-right: 8px; color: rgba(0, 0, 0, 0.5)
            tailwind3 | border                     | border-style: solid; border-color: #e5e7eb; border-width: 1px
            tailwind4 | bg-red-500/50              | background-color: rgba(251, 44, 54, 0.5)
            tailwind4 | rounded-full px-4          | border-radius: 9999px; padding-left: 16px; padding-right: 16px
            tailwind4 | text-sm                    | font-size: 14px; line-height: 1.428572
            tailwind4 | text-sm leading-7          | font-size: 14px; line-height: 28px
            tailwind4 | rounded-se-sm text-end     | border-top-right-radius: 4px; text-align: right
            tailwind4 | inset-[1px_2px]            | top: 1px; right: 2px; bottom: 1px; left: 2px
            tailwind4 | w-[calc(100%-2rem)]        | width: calc(100% - 32px)
            tailwind4 | text-white bg-current/50   | background-color: rgba(255, 255, 255, 0.5); color: #ffffff
            tailwind4 | bg-linear-to-r from-black  | background-image: linear-gradient(to right, #000000 0%, rgba(0, 0, 0, 0) 100%)
            """)
    void rulesBecomePlainAttributes(String vocabulary, String classes, String style) {
        assertThat(inline(vocabulary, "<p class='" + classes + "'>"))
                .isEqualTo("<p class='" + classes + "' style=\"" + style + "\">");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            wind3     | <p class='p-1 md:p-8'>                         | @media (min-width: 768px) { .m { padding: 32px! } }
            wind3     | <p class='bg-black hover:bg-opacity-50'>       | .m:hover { background-color: rgba(0, 0, 0, 0.5)! }
            wind3     | <p class='md:p-8' style='padding-top:0'>       | @media (min-width: 768px) { .m { padding: 32px!; padding-top: 0! } }
            wind3     | <p class='md:p-8 md:m-1' style='padding:0'>    | @media (min-width: 768px) { .m { margin: 4px! } }
            wind3     | <p class='hover:p-1 md:!p-8'>                  | .m:hover { padding: 4px! } @media (min-width: 768px) { .m.m { padding: 32px! } }
            wind3     | <p class='dark:p-1'>                           | .dark .m { padding: 4px! }
            wind3     | <p class='hover:(p-1 m-1)'>                    | .m:hover { margin: 4px!; padding: 4px! }
            tailwind4 | <p class='md:max-lg:p-1'>                      | @media (min-width: 768px) and (max-width: 1023.98px) { .m { padding: 4px! } }
            tailwind4 | <p class='dark:hover:text-white'>              | @media (prefers-color-scheme: dark) { .m:hover { color: #ffffff! } }
            tailwind4 | <p class=group><b class=group-hover:p-1>       | .m-2:hover .m { padding: 4px! }
            tailwind4 | <input class=peer><b class=peer-checked:p-1>   | .m-2-0:checked ~ .m { padding: 4px! }
            tailwind4 | <p class='has-checked:p-1'><input>             | .m:has(:checked) { padding: 4px! }
            tailwind4 | <p class='supports-[display:grid]:p-1'>        | @supports (display:grid) { .m { padding: 4px! } }
            tailwind4 | <p class="after:content-['→']">                | .m::after { content: '\\2192 '! }
            tailwind3 | <p class=after:block>                          | .m::after { content: ''!; display: block! }
            tailwind4 | <p class=animate-spin>                         | @keyframes spin{to{transform:rotate(360deg);}}
            """)
    void queriesAndStatesStayInOneStyleElement(String vocabulary, String html, String expected) {
        assertThat(rules(inline(vocabulary, html))).isEqualTo(expected);
    }

    @Test
    void aVariableThatChangesChangesWhatUsesIt() {
        String mail = withCss("""
                :root { --a: red; --b: 1px; color-scheme: light dark }
                @media (20em <= width < 40em) { div { --b: 2px } }
                p { border: var(--b) solid var(--a); color: light-dark(#000, #fff) }
                p:not(:hover) { --a: blue }""", "<div><p>");

        assertThat(styles(mail)).isEqualTo("border: 1px solid blue; color: #000000");
        assertThat(rules(mail))
                .contains(
                        ".m:hover { border: 1px solid red! }",
                        "@media (min-width: 320px) and (max-width: 639.98px) { .m.m { border: 2px solid blue! } .m:hover { border: 2px solid red! } }",
                        "@media (prefers-color-scheme: dark) { .m { color: #ffffff! } }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @layer a, b; @layer b { p { top: 1px } } @layer a { #x { top: 2px } }              | top: 1px
            @layer a { p { top: 1px !important } } p { top: 2px !important }                   | top: 1px !important
            @layer a { p { top: 1px } @layer b { #x { top: 2px } } }                           | top: 1px
            div { & > p { top: 1px } p { left: 1px } > b { right: 0 } }                        | top: 1px; left: 1px
            @property --a { inherits: false; initial-value: 1px } div { --a: 2px } p { top: var(--a) } | top: 1px
            p { --a: var(--b); --b: var(--a); top: var(--a, 1px) }                             | top: 1px
            html { font-size: 62.5% } p { top: 2rem }                                          | top: 20px
            p { background: red; background: linear-gradient(red, blue) }                      | background: red; background: linear-gradient(red, blue)
            p { border-inline: 1px solid; margin-block: 1px 2px; inline-size: 0 }              | border-right: 1px solid; border-left: 1px solid; margin-top: 1px; margin-bottom: 2px; width: 0
            @supports not (color: oklch(0 0 0)) { p { top: 0 } } p { left: 0 }                 | left: 0
            """)
    void theCascadeIsABrowsers(String css, String style) {
        assertThat(styles(withCss(css, "<div dir=rtl><p id=x></p></div>"))).isEqualTo(style);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            table > tbody > tr:nth-child(2) > td:last-child | <table><tr><td><tr><td><td id=x></table>
            li + li:not(:last-child)                        | <ul><li><p>a<li id=x><li></ul>
            body > p:nth-last-of-type(-n + 1)               | <p>a<div></div><p id=x><div></div>
            :nth-child(even of .a)                          | <i class=a></i><i></i><i class=a id=x></i>
            svg > :only-of-type:empty                       | <svg><g/><g/><path id=x /></svg>
            div:has(> b + i):has(~ hr)                      | <div id=x><b></b><i></i></div><div><b></b></div><hr>
            [lang^=de][title~='B' i]:lang(de):any-link      | <a href=/ lang=de-CH title='a b' id=x><a href=/ lang=de>
            input:enabled:required                          | <input required disabled><input required id=x>
            """)
    void selectorsSeeTheTreeThatABrowserBuilds(String selector, String html) {
        assertThat(withCss(selector + "{top:0}", html)).isEqualTo(html.replace("id=x", "id=x style=\"top: 0\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <P CLASS=p-1 STYLE='Color : red ;'>          | <P CLASS=p-1 STYLE='padding: 4px; Color : red ;'>
            <p style=top:0 class=p-1>                    | <p style="padding: 4px; top:0" class=p-1>
            <p style class=p-1>                          | <p style="padding: 4px" class=p-1>
            <p class=p-1 style="padding: 1em">           | <p class=p-1 style="padding: 1em">
            <p style="top:1rem;color:red">               | <p style="top: 16px; color: red">
            <br class="p-1" />                           | <br class="p-1" style="padding: 4px" />
            <p class=p-1 title=>                         | <p style="padding: 4px" class=p-1 title=>
            <p class='w-(--w)' style='--w:1rem'>         | <p class='w-(--w)' style='width: 16px; --w:1rem'>
            <p style='color:var(--color-black)'>         | <p style='color: #000000'>
            <p class="font-['Ü']" style='top:0'>         | <p class="font-['Ü']" style='font-family: &#39;&#220;&#39;; top:0'>
            """)
    void anExistingStyleWinsAndKeepsItsBytes(String html, String expected) {
        assertThat(inline("tailwind4", html)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "Plain p-4 text &amp &#x41; <3",
                "<!--[if mso]><p class=\"p-4\"><![endif]--><!--[if !mso]><!--><p><!--<![endif]--><![if !mso]><p><![endif]>",
                "<textarea><p class=p-4></textarea><script>'<p class=p-4>'</script><o:p class=own/>",
                "<style>u + #body a { color: inherit } a:hover { color: red }</style><a href=/>",
                "<!--[if !mso]><!--><style>p { color: red }</style><!--<![endif]--><p>",
                "<p class=\"p-4"
            })
    void whatNeedNotChangePassesThrough(String html) {
        assertThat(inline("wind3", html)).isEqualTo(html);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <html><head><title>a</title>S</head><body><p C> | S
            <!DOCTYPE html><html>S<body><p C>               | <head>S</head>
            <!DOCTYPE html><meta charset=utf-8>S<p C>       | S
            """)
    void theStyleElementStandsInTheHead(String outline, String inserted) {
        assertThat(inline("wind3", outline.replace("S", "").replace(" C", " class=md:p-1"))
                        .replaceAll("(?s)<style>.*</style>", "S")
                        .replaceAll(" class=\"md:p-1 m-\\w+\"", " C"))
                .isEqualTo(outline.replace("S", inserted));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wind3", "tailwind3", "tailwind4"})
    void whatTheDialectAddedGoes(String vocabulary) {
        AtomicCss engine = inliner("presets: [" + vocabulary + "]").engine();
        for (boolean reset : List.of(true, false)) {
            String sheet = engine.generate(
                            List.of("p-4"), SheetOptions.DEFAULT.minify(true).reset(reset))
                    .css();
            String page = "<head><style>" + sheet + "</style><link rel=stylesheet href='/shop/atomic.css?v=1'/>"
                    + "<script src='/atomic.css?script=1'></script><atomic:stylesheet/></head>"
                    + "<h1 atomic-rules='[]' class=p-4 data-atomic=\"a\">";

            assertThat(inline(vocabulary, page)).isEqualTo("<head></head><h1 class=p-4 style=\"padding: 16px\">");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wind3", "tailwind3", "tailwind4"})
    void aStyleThatSharesRulesWithTheResetIsTheTemplates(String vocabulary) {
        String own = "<style>body { margin: 0 } table { border-collapse: collapse }</style>";

        assertThat(inline(vocabulary, own + "<table>")).startsWith(own + "<table style=\"border-collapse: collapse\"");
    }

    @Test
    void theQueriesOfOneElementHaveALimit() {
        String classes = IntStream.range(0, 600)
                .mapToObj(i -> "min-[" + i + "px]:p-[" + i + "px]")
                .collect(Collectors.joining(" "));

        assertThat(inline("tailwind4", "<p class='" + classes + "'>"))
                .contains("padding: 499px")
                .doesNotContain("padding: 500px");
        assertThat(warnings).singleElement().asString().contains("more than 500");
    }

    @Test
    void theTemplatesOwnRulesTakePartInTheCascade() {
        String own = "<style>.a { padding: 1px } @media print { .a { padding: 2px } }</style>";
        String mail = inline("wind3", own + "<p class='a p-4'>");

        assertThat(mail).startsWith(own);
        assertThat(styles(mail)).isEqualTo("padding: 1px");
        assertThat(rules(mail)).isEqualTo("@media print { .m { padding: 2px! } }");
    }

    @Test
    void aBorderShowsWithNoResetAndAttributesCanBeUtilities() {
        assertThat(styles(inliner("{presets: [wind3, attributify], reset: none}")
                        .inline("<p class=border p='x-1'>", warnings::add)))
                .isEqualTo("border: 0 solid; border-width: 1px; padding-left: 4px; padding-right: 4px");
    }

    @Test
    void whatMailCannotShowIsReportedOnce() {
        withCss(
                "@import 'https://fonts.test/a.css'; body { top: 0 } @font-face { font-family: A; src: url(a.woff) } i { font-family: A }",
                "<link rel=stylesheet href=a.css>"
                        + "<i class='grid blur-1 bg-[url(a.png)] w-$none h-[min(1px,1%)] aria-busy:p-1'></i>"
                                .repeat(2));

        assertThat(warnings)
                .map(warning -> warning.split(":? ", 2)[0])
                .containsExactlyInAnyOrder(
                        "@import",
                        "a.css",
                        "The",
                        "A",
                        "grid",
                        "blur-1",
                        "bg-[url(a.png)]",
                        "w-$none",
                        "h-[min(1px,1%)]",
                        "aria-busy:p-1");
    }

    @Test
    void aValueStaysInsideItsAttributeOrRule() {
        String value = "['\"><img/src=x></style>&#34;']";
        String mail = inline(
                "tailwind4",
                "<p class=\"" + Entities.encode("font-" + value + " md:font-" + value.replace('x', 'y')) + "\">");

        assertThat(Tags.of(mail)).map(Tags.Tag::name).containsExactly("style", "style", "p");
        assertThat(styles(mail)).isEqualTo("font-family: '\">\\3c img/src=x>\\3c /style>&#34;'");
    }

    @Test
    void aVariableCannotJoinItsNeighbourIntoAUrl() {
        assertThat(styles(withCss("p { --a: url; background: var(--a)(/a.png) }", "<p>")))
                .doesNotContain("url(");
    }

    @Test
    void endlessInputEnds() {
        String doubling = IntStream.range(0, 50)
                .mapToObj(i -> "--a%d: var(--a%d) var(--a%2$d);".formatted(i + 1, i))
                .collect(Collectors.joining());

        assertThat(styles(withCss("p { --a0: 1; " + doubling + " top: var(--a50); left: 0 }", "<p>")))
                .isEqualTo("left: 0");
        assertThat(styles(withCss("b b b b b i { top: 0 }", "<b>".repeat(5000) + "<i>")))
                .isEqualTo("top: 0");
        assertThat(styles(inline("wind3", "<p class=p-1 style='a:" + "(".repeat(5000) + "'>")))
                .startsWith("padding: 4px; a:(");
    }

    @Test
    void anyTextKeepsItsTags() {
        List<String> pieces = List.of(
                "<p ",
                "<td ",
                "<li ",
                "</p>",
                "<table>",
                "<style>",
                "</style>",
                "<head>",
                "<body ",
                ">",
                ">",
                "'",
                "\"",
                "=",
                " ",
                "class=p-1 ",
                "class='md:p-1 *:m-1' ",
                "style=",
                "style ",
                "atomic-rules",
                "top:var(--a)",
                "<!--",
                "-->",
                "/",
                "p{inset:",
                "}",
                "@media (",
                "<",
                ")",
                ":not(",
                "[",
                "&",
                ",",
                "{");
        Random random = new Random(1);
        for (int i = 0; i < 1500; i++) {
            String html =
                    random.ints(14, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());

            assertThat(names(inline("wind3", html))).as(html).isEqualTo(names(html));
        }
    }

    private static List<String> names(String html) {
        return Tags.of(html).stream()
                .map(Tags.Tag::name)
                .filter(name -> !name.equals("style"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"One<li>Two, false", "<!-- a -->One</li>, false", "<li>Two, true", "<!-- a --></li>, true"})
    void anElementWithTextIsNotEmptyWhereverItEnds(String rest, boolean hidden) {
        assertThat(inline("wind3", "<ul><li class='empty:hidden'>" + rest + "</ul>")
                        .contains("display: none"))
                .isEqualTo(hidden);
    }

    @Test
    void aVariableMayHaveSpacesAroundIt() {
        assertThat(inline("tailwind4", "<p style='color: var( --color-red-500 )'>"))
                .contains("color: #fb2c36");
    }

    @Test
    void anAttributeOfThePageGoesWholeWhateverItsValue() {
        assertThat(inline("wind3", "<i data-atomic='data-atomic'>a</i>")).endsWith("<i>a</i>");
    }
}
