package dev.atomiccss.internal.assist.lint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atomiccss.Engines;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConflictsTest {
    private static List<Linter.Finding> conflicts(String preset, String attributes) {
        return new Linter(Engines.configured("{presets: [" + preset + "], shortcuts: {btn: p-2}}"))
                .conflicts("a.html", "<p " + attributes + ">");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '^', textBlock = """
            wind3     => class="flex hidden"                                      => hidden          => flex
            tailwind3 => class="flex hidden"                                      => flex            => hidden
            tailwind4 => class="hidden flex"                                      => flex            => hidden
            wind3     => class="md:(p-4 m-1) md:p-2"                              => md:p-2          => md:p-4
            tailwind4 => class="text-sm text-lg"                                  => text-lg         => text-sm
            wind3     => class="border-slate-300" th:errorclass="border-red-500"  => border-red-500  => border-slate-300
            tailwind4 => class="bg-white" th:classappend="${a} ? 'bg-red-50'"     => bg-red-50       => bg-white
            tailwind3 => th:class="|bg-white ${a}|" data-th-errorclass="bg-black" => bg-black        => bg-white
            wind3     => th:class="'bg-white' + (${a} ? ' bg-black' : '')"        => bg-black        => bg-white
            """)
    void saysWhichClassWins(String preset, String attributes, String loser, String winner) {
        assertThat(conflicts(preset, attributes))
                .singleElement()
                .asString()
                .startsWith("a.html:1: " + loser + " has no effect: " + winner + " wins");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class='p-4 px-2 md:p-8 hover:p-1 text-lg leading-6 flex flex'",
                "class='hidden md:flex btn p-4 !m-1 m-2'",
                "class='transition duration-300 transform rotate-3 scale-95 blur-sm grayscale shadow-sm ring-2'",
                "class='bg-red-500 bg-opacity-50 from-red-500 via-white to-black border border-t-0'",
                "class='border-gray-300' th:errorclass='border-red-500'",
                "class='bg-white' th:class='${a}' th:errorclass='bg-black'",
                "th:class=\"${a} ? 'flex' : 'hidden'\"",
                "th:class=\"${#atomic.merge('bg-white', 'bg-black flex hidden')}\"",
                "th:class=\"${#atomic.merge('p-4', 'p-2')}\" th:classappend=\"'p-3'\"",
                "class='bg-white' :class=\"{'bg-black': a, 'bg-white': !a}\""
            })
    void whatWorksIsNoConflict(String attributes) {
        assertThat(List.of("wind3", "tailwind3", "tailwind4"))
                .allSatisfy(preset -> assertThat(conflicts(preset, attributes)).isEmpty());
    }
}
