package dev.atomiccss.spring;

/** Gives the stylesheet's address to templates that Thymeleaf does not render. */
@FunctionalInterface
public interface StylesheetLink {
    /** Returns the versioned address of the classes found at start-up, under the current request's context path. */
    String href();
}
