package dev.atomiccss.internal.preset.tailwind4;

import dev.atomiccss.spi.CssSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes out {@code --spacing()}, {@code --alpha()}, {@code theme()} and {@code --theme()}. */
public final class ThemeFunctions {

    /** A value of the theme may call these functions too. */
    private static final int MAX_DEPTH = 32;

    private static final int MAX_LENGTH = 1 << 20;
    private static final String INLINE = " inline";

    private final ThemeVariables variables;
    private final boolean inPrelude;
    private int depth;

    private ThemeFunctions(ThemeVariables variables, boolean inPrelude) {
        this.variables = variables;
        this.inPrelude = inPrelude;
    }

    /** A call that has no result. */
    public static final class CallException extends IllegalArgumentException {

        private static final long serialVersionUID = 1L;

        private final String fix;

        CallException(String problem, String fix) {
            super(problem);
            this.fix = fix;
        }

        /** Returns what to do, as a sentence. */
        public String fix() {
            return fix;
        }
    }

    /**
     * Returns CSS with no calls left.
     *
     * @param inPrelude whether it is the prelude of an at-rule, where {@code var()} does not work
     * @throws CallException if a call is malformed, or names what the theme lacks
     */
    public static String resolve(String css, ThemeVariables variables, boolean inPrelude) {
        return hasCalls(css) ? new ThemeFunctions(variables, inPrelude).resolve(css) : css;
    }

    /** For a class, which gives nothing if it names what the theme lacks. */
    static @Nullable String resolveOrNull(String css, ThemeVariables variables) {
        try {
            return resolve(css, variables, false);
        } catch (CallException mistake) {
            return null;
        }
    }

    /** Returns the length of that many steps; null if the theme has no spacing unit. */
    static @Nullable String spacing(String steps, ThemeVariables variables) {
        String unit = variables.reference("--spacing");
        if (unit == null) {
            return null;
        }
        return steps.equals("0") ? "0px" : steps.equals("1") ? unit : "calc(" + unit + " * " + steps + ")";
    }

    private static boolean hasCalls(String css) {
        return css.contains("theme(") || css.contains("--spacing(") || css.contains("--alpha(");
    }

    private String resolve(String css) {
        if (++depth > MAX_DEPTH || css.length() > MAX_LENGTH) {
            throw new CallException(
                    "its functions nest too deeply", "Look for a value of the theme that names itself.");
        }
        String result = CssSyntax.replaceCalls(css, "theme", this::themeValue);
        result = CssSyntax.replaceCalls(result, "--theme", this::themeVariable);
        result = CssSyntax.replaceCalls(result, "--spacing", this::steps);
        result = CssSyntax.replaceCalls(result, "--alpha", this::alpha);
        depth--;
        return result;
    }

    private String steps(String arguments) {
        List<String> parts = CssSyntax.split(arguments, ',');
        if (parts.size() != 1) {
            throw new CallException("--spacing(" + arguments + ") needs one argument", "Write it as in --spacing(4).");
        }
        String length = spacing(resolve(parts.get(0)), variables);
        if (length == null) {
            throw new CallException("the theme has no --spacing for --spacing() to multiply", "Define it in @theme.");
        }
        return length;
    }

    private String alpha(String arguments) {
        List<String> parts = CssSyntax.split(arguments, '/');
        if (parts.size() != 2 || CssSyntax.indexOf(arguments, ',', 0) >= 0) {
            throw new CallException(
                    "--alpha(" + arguments + ") needs a colour and an opacity",
                    "Write it as in --alpha(var(--color-red-500) / 50%).");
        }
        return Colors.withOpacity(resolve(parts.get(0)), resolve(parts.get(1)));
    }

    private String themeValue(String arguments) {
        Call call = Call.parse(arguments);
        String value = call.path.startsWith("--")
                ? variables.value(unescaped(call.path))
                : ThemePaths.value(call.path, variables);
        return value == null ? fallback("theme", call) : withOpacity(resolve(value), call);
    }

    private String themeVariable(String arguments) {
        Call call = Call.parse(arguments);
        if (!call.path.startsWith("--")) {
            throw new CallException(
                    "--theme(" + arguments + ") names no variable", "Write it as in --theme(--color-red-500).");
        }
        String name = unescaped(call.path);
        String value = inPrelude || call.inline ? variables.value(name) : variables.reference(name);
        if (value == null) {
            return fallback("--theme", call);
        }
        String written = resolve(value);
        boolean lacksFallback =
                written.startsWith("var(") && written.indexOf(')') == written.length() - 1 && written.indexOf(',') < 0;
        if (lacksFallback && !call.fallback.isEmpty() && !call.fallback.equals("initial")) {
            written = written.substring(0, written.length() - 1) + ", " + resolve(call.fallback) + ")";
        }
        return withOpacity(written, call);
    }

    private String withOpacity(String value, Call call) {
        return call.opacity.isEmpty() ? value : Colors.withOpacity(value, resolve(call.opacity));
    }

    private String fallback(String function, Call call) {
        if (call.fallback.isEmpty()) {
            throw new CallException(
                    "the theme has no " + call.path,
                    "Correct the name, define it in @theme, or give a fallback: " + function + "(" + call.path
                            + ", VALUE).");
        }
        return resolve(call.fallback);
    }

    private static String unescaped(String name) {
        return name.replace("\\", "");
    }

    /** The arguments of {@code theme(path / opacity, fallback)}. What is absent is empty. */
    private record Call(String path, String opacity, String fallback, boolean inline) {

        static Call parse(String arguments) {
            int comma = CssSyntax.indexOf(arguments, ',', 0);
            String first = (comma < 0 ? arguments : arguments.substring(0, comma))
                    .strip()
                    .replaceFirst("(?s)^([\"'])(.*)\\1$", "$2");
            boolean inline = first.endsWith(INLINE);
            String named = inline ? first.substring(0, first.length() - INLINE.length()) : first;
            int slash = CssSyntax.indexOf(named, '/', 0);
            return new Call(
                    (slash < 0 ? named : named.substring(0, slash)).strip(),
                    slash < 0 ? "" : named.substring(slash + 1).strip(),
                    comma < 0 ? "" : arguments.substring(comma + 1).strip(),
                    inline);
        }
    }
}
