package dev.atomiccss.internal.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.atomiccss.internal.config.AtomicCssProperties.Allow;
import dev.atomiccss.internal.config.AtomicCssProperties.Blocked;
import dev.atomiccss.internal.config.AtomicCssProperties.Dynamic;
import dev.atomiccss.internal.config.AtomicCssProperties.Preflight;
import dev.atomiccss.spi.ConfigurationException;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertiesBinderTest {
    private static AtomicCssProperties bind(String yaml) {
        return PropertiesBinder.bind("", ConfigurationFile.read("test.yml", yaml.getBytes(UTF_8)));
    }

    @Test
    void absentKeysHaveTheirDefaults() {
        AtomicCssProperties properties = bind("");

        assertThat(properties.path()).isEqualTo("/atomic.css");
        assertThat(properties.presets()).containsExactly(PresetName.WIND3);
        assertThat(properties.separators()).containsExactly(":", "-");
        assertThat(properties.dynamic())
                .isEqualTo(new Dynamic(Allow.VALUES, 10_000, true, Serving.Fragments.AUTO, true));
        assertThat(properties.content().include()).isEmpty();
        assertThat(properties.inspector().enabled()).isNull();
        assertThat(properties.icons()).isNull();
    }

    @Test
    void noKeysGiveWhatTheAnnotationsSay() {
        assertThat(bind("")).isEqualTo(bind("enabled: true"));
    }

    @Test
    void namesAndChoicesAreRelaxed() {
        assertThat(bind("DYNAMIC: {Allow: None, max_classes: 1_000, inlineHandler: off}")
                        .dynamic())
                .isEqualTo(new Dynamic(Allow.NONE, 1000, true, Serving.Fragments.AUTO, false));
    }

    @Test
    void aListReplacesItsDefault() {
        assertThat(bind("presets: []").presets()).isEmpty();
        assertThat(bind("presets: mini, icons").presets()).containsExactly(PresetName.MINI, PresetName.ICONS);
    }

    @Test
    void textStandsForAnEntry() {
        AtomicCssProperties properties = bind(
                "{blocklist: [a b, {name: c, message: Old}], preflights: ['a, b {top: 0}', {css: 'i {}', layer: x}]}");

        assertThat(properties.blocklist())
                .containsExactly(
                        new Blocked("a", null, "it is on the blocklist"),
                        new Blocked("b", null, "it is on the blocklist"),
                        new Blocked("c", null, "Old"));
        assertThat(properties.preflights())
                .containsExactly(new Preflight("a, b {top: 0}", "preflights"), new Preflight("i {}", "x"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            dynamic: {max-clases: 1} => dynamic.max-clases: there is no such key. Did you mean max-classes?
            dynamic: all => dynamic: expected keys with values, but found "all".
            dynamic: {allow: value} => dynamic.allow: "value" is not one of none, theme, values, all. Did you mean values?
            runtime: ture => runtime: "ture" is not one of true, false, yes, no, on, off.
            rules: [a] => rules[0]: expected keys with values, but found "a".
            rules: [{name: a}] => rules[0].css: it has no value.
            dynamic-shortcuts: [{classes: a}] => dynamic-shortcuts[0].pattern: it has no value.
            blocklist: [a b, {message: c}] => blocklist[1]: it needs either a name or a pattern.
            layers: {a: first} => layers.a: "first" is not a whole number.
            layers: {a: 2147483648} => layers.a: 2147483648 is too far from zero.
            shortcuts: {a: ''} => shortcuts.a: it has no value.
            icons: {scale: 0} => icons.scale: "0" is not a positive number.
            icons: {unit: pt} => icons.unit: "pt" is not one of em, rem
            inspector: {path: x} => inspector.path: "x" is not a path.
            content: {packages: com/acme} => content.packages: "com/acme" is not the name of a Java package.
            """)
    void aMistakeNamesItsKey(String yaml, String message) {
        assertThatThrownBy(() -> bind(yaml))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void itNeedsNoSpring() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!new File(entry).getName().startsWith("spring-")) {
                path.add(new File(entry).toURI().toURL());
            }
        }
        try (URLClassLoader loader = new URLClassLoader(path.toArray(URL[]::new), null)) {
            Object properties = loader.loadClass(PropertiesBinder.class.getName())
                    .getMethod("bind", String.class, Map.class)
                    .invoke(null, "", Map.of("prefix", "tw-"));

            assertThat(properties.getClass().getAnnotations()).isEmpty();
            assertThat(properties).hasToString(bind("prefix: tw-").toString());
        }
    }
}
