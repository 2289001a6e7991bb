package dev.atomiccss.spi;

/**
 * The application's settings that presets should follow.
 *
 * @param prefix what the names of the built-in utilities start with, such as {@code tw-}; may be empty
 * @param darkMode when {@code dark:} applies
 */
public record Options(String prefix, DarkMode darkMode) {}
