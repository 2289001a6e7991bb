package dev.atomiccss.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomiccss.internal.support.Utf8Text;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Utf8ScannerTest {
    private static final List<String> PIECES =
            List.of((" | | |\n|p-4|md|flex|a-long-name-of-many-words|class|data-|:|:|.|,|-|/|!|@|="
                            + "|(|)|[|]|{|}|{ |, |;|<|>|\"|'|?|mask|\\|\\n|\\u002d|--x|1s|é|間|😀|，|&|&amp;|&quot;|&#39;|&#40;|&#58;|&#x2c;|&#32;|#")
                    .split("\\|"));

    @ParameterizedTest
    @ValueSource(strings = {"", "flex p-4 md: mask", "間 é <th", "- ! @ ."})
    void findsWhatTheScannerOfCharactersFinds(String classStarts) {
        ClassStarts starts = new ClassStarts();
        Arrays.stream(classStarts.split(" ")).forEach(starts::addName);
        Random random = new Random(1);
        for (int round = 0; round < Integer.getInteger("rounds", 2000); round++) {
            // Few pieces in each round, so that they recur in other surroundings.
            List<String> pieces = random.ints(3 + random.nextInt(12), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .toList();
            Candidates candidates = new Candidates(starts);
            Candidates expected = new Candidates(starts);
            Utf8Scanner scanner = new Utf8Scanner(candidates, new SeenTexts());
            UnfilteredWords words = new UnfilteredWords();
            Utf8Scanner early = new Utf8Scanner(words, new SeenTexts());
            for (int file = 0; file < 10; file++) {
                StringBuilder text = new StringBuilder();
                random.ints(random.nextInt(30), 0, pieces.size()).forEach(index -> text.append(pieces.get(index)));

                scanner.scan(Utf8Text.of(text.toString()));
                early.scan(Utf8Text.of(text.toString()));
                ClassScanner.scan(text.toString(), expected);

                assertEquals(expected.found(), candidates.found(), text::toString);
            }
            Candidates filteredLater = new Candidates(starts);
            words.passTo(filteredLater);
            assertEquals(expected.found(), filteredLater.found(), pieces::toString);
        }
    }

    @Test
    void findsAClassAtEveryDistanceFromTheStart() {
        for (int indent = 2030; indent < 2060; indent++) {
            assertThat(scan(" ".repeat(indent) + "p-1 w-[a>b] md:(m-1 m-2) p-2"))
                    .containsExactlyInAnyOrder("p-1", "w-[a>b]", "md:m-1", "md:m-2", "p-2");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "x hidden:open x { hidden:open }|hidden",
                "x,'hidden:open' x, hidden:open x|hidden",
                "a().hidden x toggle .hidden x|hidden",
                "x data-class:hidden x data-class:hidden=x|hidden",
                "x w-&#49 x w-&#49; x|w-1"
            })
    void readsAPieceAgainWhereItMeansMore(String text, String found) {
        assertThat(scan(text)).contains(found);
    }

    @Test
    void losesNoneOfMoreWordsThanItCanRemember() {
        List<String> words = IntStream.range(0, 150_000).mapToObj(i -> "w-" + i).toList();

        assertEquals(Set.copyOf(words), scan(String.join(" ", words)));
    }

    @Test
    void unfilteredWordsKeepAllAndTellTheirSize() {
        List<String> written = IntStream.range(0, 50_000)
                .mapToObj(i -> i % 2 == 0 ? "w-" + i : "w-[" + i + "px]")
                .toList();
        String text = String.join(" ", written);
        UnfilteredWords words = new UnfilteredWords();
        Candidates candidates = new Candidates(ClassStarts.any());

        new Utf8Scanner(words, new SeenTexts()).scan(Utf8Text.of(text));
        words.passTo(candidates);

        assertEquals(Set.copyOf(written), candidates.found());
        assertThat(words.size()).isBetween((long) text.length(), 5L * text.length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"md:(p-1\n  間 m-1)", "md&#58;(p-1 m-1)", "md:&#x28;p-1 m-1)"})
    void aGroupReachesAcrossWhiteSpace(String group) {
        assertThat(scan("<p class='" + group + " flex'>"))
                .contains("md:p-1", "md:m-1", "flex")
                .doesNotContain("m-1");
    }

    @Test
    void leavesOutWhatMagicCommentsSkip() {
        assertThat(scan("é p-1 @unocss-skip-start p-2 @unocss-skip-end p-3"))
                .contains("p-1", "p-3")
                .doesNotContain("p-2");
    }

    @Test
    void tellsApartWordsThatEndAlike() {
        String end = "-with-the-same-eighteen";

        assertThat(scan("<p> a" + end + " b" + end + " ab b </p>")).contains("a" + end, "b" + end, "ab", "b");
    }

    private static Set<String> scan(String text) {
        Candidates candidates = new Candidates(ClassStarts.any());
        new Utf8Scanner(candidates, new SeenTexts()).scan(Utf8Text.of(text));
        return candidates.found();
    }
}
