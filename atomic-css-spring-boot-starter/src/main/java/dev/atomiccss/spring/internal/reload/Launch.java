package dev.atomiccss.spring.internal.reload;

import dev.atomiccss.spring.internal.sheet.SourceFolders;
import java.lang.management.ManagementFactory;
import java.net.URL;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.core.env.Environment;

/**
 * How the application was started, which decides whether it gets instant reload.
 *
 * @param callers the names of the classes on the stack that starts it
 * @param origin where the class that called Spring Boot was loaded from; empty if that is not known
 * @param jvmOptions asked for last, since that loads the JVM's management classes
 */
public record Launch(List<String> callers, String origin, Supplier<List<String>> jvmOptions) {
    /** The key that turns instant reload on or off. */
    public static final String KEY = "atomic-css.reload";

    private static final String CACHE = "spring.thymeleaf.cache";

    /** Whose browser gets instant reload. */
    public enum Audience {
        /** It is off. */
        NOBODY,
        /** No setting asks for it, so it keeps to the browsers of this machine. */
        THIS_MACHINE,
        /** A setting asks for it. */
        EVERYBODY
    }

    /** Describes the start that this thread is in. */
    public static Launch current() {
        List<Class<?>> stack = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                        .toList());
        String origin = stack.stream()
                .dropWhile(type -> type != SpringApplication.class)
                .filter(type -> !type.getName().startsWith("org.springframework.boot."))
                .findFirst()
                .flatMap(type -> Optional.ofNullable(type.getProtectionDomain().getCodeSource()))
                .map(CodeSource::getLocation)
                .map(URL::toString)
                .orElse("");
        return new Launch(
                stack.stream().map(Class::getName).toList(),
                origin,
                () -> ManagementFactory.getRuntimeMXBean().getInputArguments());
    }

    /** Decides. No setting turns it on in a packaged application or a test of Spring's, which may have the developers' settings. */
    public Audience audience(Environment environment, ClassLoader classLoader) {
        if (!isFromFolder() || isBuildOrTest()) {
            return Audience.NOBODY;
        }
        Boolean asked = flag(environment, KEY);
        if (asked == null && environment.matchesProfiles("prod", "production")) {
            return Audience.NOBODY;
        }
        Boolean cache = flag(environment, CACHE);
        if (asked != null || cache != null) {
            boolean wanted = asked != null ? asked : Boolean.FALSE.equals(cache);
            return wanted && hasSources(environment, classLoader) ? Audience.EVERYBODY : Audience.NOBODY;
        }
        boolean developer = !isCalledFrom("org\\.(junit|testng|spockframework)\\.|io\\.(cucumber|kotest)\\.")
                && !SourceFolders.of(classLoader).isEmpty()
                && isFromDevelopmentTool();
        return developer ? Audience.THIS_MACHINE : Audience.NOBODY;
    }

    /** Tells whether this is Spring's AOT step or a test of Spring's. */
    public boolean isBuildOrTest() {
        return Boolean.getBoolean("spring.aot.processing") || isCalledFrom("org\\.springframework\\.(boot\\.)?test\\.");
    }

    private boolean isFromFolder() {
        return origin.startsWith("file:") && origin.endsWith("/") && !origin.endsWith("-INF/classes/");
    }

    /** A container image may have folders of classes too, but no sources. */
    private static boolean hasSources(Environment environment, ClassLoader classLoader) {
        return !SourceFolders.of(classLoader).isEmpty()
                || environment.getProperty("spring.thymeleaf.prefix", "").startsWith("file:");
    }

    private boolean isCalledFrom(String packages) {
        Pattern pattern = Pattern.compile(packages);
        return callers.stream().anyMatch(name -> pattern.matcher(name).lookingAt());
    }

    /**
     * Some servers run an application from {@code target/classes}, so sources alone do not tell. Spring Boot's Maven and
     * Gradle plugins add the first of these options, IntelliJ IDEA the second, Eclipse and VS Code the third.
     */
    private boolean isFromDevelopmentTool() {
        Pattern mark =
                Pattern.compile("-XX:TieredStopAtLevel=1|idea_rt\\.jar|-XX:\\+ShowCodeDetailsInExceptionMessages");
        return jvmOptions.get().stream().anyMatch(mark.asPredicate())
                || System.getProperty("java.class.path", "").contains("idea_rt.jar");
    }

    /** A misspelt value counts as false here, and is reported with the rest of the configuration. */
    private static @Nullable Boolean flag(Environment environment, String key) {
        String value = environment.getProperty(key, "").strip();
        return value.isEmpty() ? null : value.matches("(?i)true|yes|on|1");
    }
}
