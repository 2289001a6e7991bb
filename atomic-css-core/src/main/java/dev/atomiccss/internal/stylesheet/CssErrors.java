package dev.atomiccss.internal.stylesheet;

import dev.atomiccss.internal.syntax.CssNode;
import dev.atomiccss.internal.syntax.Position;
import dev.atomiccss.internal.syntax.SyntaxException;
import dev.atomiccss.spi.ConfigurationException;

/** Makes the errors of a stylesheet, which start with the file and the line. */
public final class CssErrors {
    private CssErrors() {}

    public static ConfigurationException at(CssNode node, String problem, String fix) {
        return at(node.position(), problem, fix);
    }

    public static ConfigurationException at(Position position, String problem, String fix) {
        return new ConfigurationException(position.toString(), problem, fix);
    }

    public static ConfigurationException of(SyntaxException failure) {
        return at(failure.position(), String.valueOf(failure.getMessage()), "Correct the CSS.");
    }
}
