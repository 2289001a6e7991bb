package dev.atomiccss.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.AtomicCss;
import dev.atomiccss.Engines;
import dev.atomiccss.internal.scan.ComputedClasses;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PredictorTest {
    private static Predictor.Prediction predict(AtomicCss engine, String... files) {
        List<Source> sources =
                Stream.of(files).map(text -> Source.of("page.html", text)).toList();
        return new Predictor(engine)
                .predict(ContentScan.of(engine, sources, true).computed());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '§', textBlock = """
            <i th:class="|p-1 bg-${tone}-100 m-1|"> => bg-?-100
            <i th:class="'text-' + ${size}"> => text-?
            <i th:class="${'p-4 bg-' + tone + '-500'}"> => bg-?-500
            <i th:class="${'bg-'+row['tone'].name()+'-500 text-'+tone}"> => bg-?-500 text-?
            <i th:class="'bg-' + (${ok} ? 'green' : 'red') + '-500'"> => bg-?-500
            <i th:class="${ok} ? 'p-' + ${a} : 'm-' + *{b}"> => p-? m-?
            <i th:class="'bg-' + ${a} + ${b} + '-' + ${c}"> => bg-?-?
            <i th:class="'bg-__${tone}__-100'"> => bg-?-100
            <i data-th-classappend="|md:hover:!bg-*{tone}-500/15|"> => md:hover:!bg-?-500/15
            <i th:with="a=|p-${x}|,b=|p${side}-4|"> => p-? p?-4
            <i th:attr="class=|p-${#maps.size({a:1})}|"> => p-?
            <i th:replace="~{kit :: badge(${a}, |bg-${c}-50 text-${c}-700|)}"> => bg-?-50 text-?-700
            <i th:class="|hover:(flex bg-${c}-50 md:(p-${n}))|"> => hover:bg-?-50 hover:md:p-?
            <i th:class="|p-(${a} x-${b})|"> => p-? p-x-?
            <i th:class="|bg-${c}-(100 200)|"> => bg-?-100 bg-?-200
            <i th:class="|${from}:flex|" th:classappend="${to} + ':hidden'"> => ?:flex ?:hidden
            el.className = `grid-cols-${n}` + " bg-" + tone; => grid-cols-? bg-?
            <!-- @unocss-skip-start -->|m-${a}|<!-- @unocss-skip-end -->|p-${a}| => p-?
            """)
    void findsHoles(String text, String expected) {
        assertThat(ComputedClasses.in(text))
                .containsExactlyInAnyOrder(
                        expected.replace('?', ComputedClasses.HOLE).split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            |bg-${tone}-100| => bg-red-100 bg-light-blue-100 => bg-red-200
            |text-${size}| => text-xs text-9xl text-center text-red-500 => text-shadow-red-500
            |text-${c}-700| => text-teal-700 => text-stroke-teal-700
            |border-${c}-500| => border-teal-500 => border-t-teal-500
            |bg-${c}-${n}| => bg-red-50 bg-teal-950 => bg-red
            |bg-${c}-${n}/15| => bg-red-50/15 => bg-red-50
            |bg-red-500/${alpha}| => bg-red-500/15 bg-red-500/100 => bg-red-500/13
            |w-${n}/3| => w-1/3 w-2/3 => w-1/2
            |col-start-${n}| => col-start-7 col-start-12 => col-start-13
            |p${side}-4| => px-4 pt-4 => p-4
            |dark:hover:bg-${c}-500| => dark:hover:bg-red-500 => bg-red-500
            |md-hover-p-${n}| => md-hover-p-4 => p-4
            |!-mt-${n} mb-${n}!| => !-mt-4 mb-4! => mt-4 mb-4
            |${from}:flex| => sm:flex 2xl:flex => hover:flex
            """)
    void fillsThemWithTheThemesValues(String text, String some, String never) {
        assertThat(predict(Engines.WIND, text).classes())
                .contains(some.split(" "))
                .doesNotContain(never.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<i th:class=\"${classes}\" th:classappend=\"|${a} ${b}-${c} hover:${d} ${e}-4|\">",
                "<i th:class=\"|w-[${n}%] [&>*]:p-${n} card-${kind} user-row-${id}|\">",
                "<i th:id=\"|order-${id}|\" th:text=\"'p-' + ${n}\" th:aria-controls=\"|row-${id}|\">",
                "document.createElement('h' + level); side + '-top-' + part",
                "<!-- @unocss-ignore --> |p-${n}|"
            })
    void predictsNothingWithoutTheStartOfAUtility(String text) {
        assertThat(predict(Engines.WIND, text)).isEqualTo(new Predictor.Prediction(Set.of(), List.of()));
    }

    @Test
    void followsTheConfiguration() {
        AtomicCss engine = Engines.configured("""
                prefix: tw-
                theme: {colors: {brand-dark: {100: "#010203"}}}
                shortcuts: {btn-primary: p-1, btn-outline-danger: p-2}
                dynamic-shortcuts:
                  - {pattern: 'tag-(\\w+)', classes: p-1 bg-$1-100}
                rules:
                  - {pattern: 'slot-(\\w+)', css: "grid-area: $1"}
                blocklist: [tw-bg-red-100]
                """);

        assertThat(predict(engine, "|md:tw-bg-${c}-100 -tw-m-${n} p-${n} btn-${kind} tag-${c} slot-${name}|")
                        .classes())
                .contains("md:tw-bg-brand-dark-100", "-tw-m-4", "btn-primary", "btn-outline-danger", "tag-teal")
                .doesNotContain("md:tw-bg-red-100", "p-4", "slot-teal");
    }

    @Test
    void predictsASmallSetOfIconsButNotALargeOne() {
        AtomicCss engine = Engines.configured(
                "icons: {collections: {few: few.json, many: many.json}}",
                Map.of("few.json", icons(3), "many.json", icons(700)));

        Predictor.Prediction prediction = predict(engine, "|i-few-${name} i-many-${name}|");

        assertThat(prediction.classes()).containsExactlyInAnyOrder("i-few-a0", "i-few-a1", "i-few-a2");
        assertThat(prediction.notice()).contains("There are too many values to predict for i-many-${...}.");
    }

    private static String icons(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "\"a" + i + "\": {\"body\": \"<g/>\"}")
                .collect(Collectors.joining(",", "{\"icons\": {", "}}"));
    }

    @Test
    void oneComputedClassIsTakenAsAWholeOrNotAtAll() {
        Predictor.Prediction prediction = predict(Engines.WIND, "|bg-${c}-${n}/${alpha}|");

        assertThat(prediction.classes()).isEmpty();
        assertThat(prediction.pastCap()).hasSize(1);
    }

    @Test
    void theCapForAllFavoursFewValuesWhateverTheOrderOfFiles() {
        List<String> files = new ArrayList<>(List.of("|z-${n}|"));
        for (String variant : "sm md lg xl hover focus dark odd even print".split(" ")) {
            files.add("|" + variant + ":bg-${c}|");
        }
        Predictor.Prediction first = predict(Engines.WIND, files.toArray(String[]::new));
        Collections.shuffle(files, new Random(1));

        assertThat(first.classes()).contains("z-10").hasSizeBetween(2400, Predictor.CAP_FOR_ALL.classes());
        assertThat(first.pastCap()).isNotEmpty();
        assertThat(predict(Engines.WIND, files.toArray(String[]::new))).isEqualTo(first);
    }

    @Test
    void looksAtALimitedNumberOfComputedClasses() {
        String script = IntStream.range(0, Predictor.MAX_COMPUTED + 12)
                .mapToObj(i -> "`part-${x}-" + i + "`")
                .collect(Collectors.joining(";"));

        assertThat(predict(Engines.WIND, script).notice().orElseThrow()).endsWith(" and 2 more.");
    }

    @Test
    void brokenExpressionsGiveOnlyClassesThatHaveCss() {
        List<String> pieces = List.of("p- ${ } *{ __ ' \" | + : hover:( ) / ! - x [ , ` 4".split(" "));
        Random random = new Random(7);
        String text = Stream.generate(() -> pieces.get(random.nextInt(pieces.size())))
                .limit(30_000)
                .collect(Collectors.joining());

        assertThat(predict(Engines.WIND, text, "p-${".repeat(5000), "${", "'p-' +")
                        .classes())
                .isNotEmpty()
                .allMatch(name -> Engines.WIND.explain(name).matched());
    }
}
