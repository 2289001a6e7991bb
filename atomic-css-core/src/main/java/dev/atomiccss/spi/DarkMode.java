package dev.atomiccss.spi;

/**
 * When {@code dark:} and {@code light:} apply.
 *
 * @param byMedia whether they follow the visitor's system setting rather than an ancestor's selector
 * @param darkSelector the ancestor that makes a page dark
 * @param lightSelector the ancestor that makes it light
 */
public record DarkMode(boolean byMedia, String darkSelector, String lightSelector) {
    /** Under an element with the class {@code dark} or {@code light}. */
    public static final DarkMode CLASS = new DarkMode(false, ".dark", ".light");

    /** By {@code prefers-color-scheme}. */
    public static final DarkMode MEDIA = new DarkMode(true, ".dark", ".light");
}
