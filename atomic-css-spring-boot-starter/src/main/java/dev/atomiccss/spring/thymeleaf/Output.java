package dev.atomiccss.spring.thymeleaf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.thymeleaf.model.ITemplateEvent;

/** The HTML of one rendering so far. */
final class Output extends Writer {
    private final StringBuilder html = new StringBuilder(8192);

    /** Text to put in at an offset. */
    record Insertion(int offset, String text) {}

    void write(ITemplateEvent event) {
        try {
            event.write(this);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    int length() {
        return html.length();
    }

    boolean hasMarkupFrom(int offset) {
        return html.indexOf("<", offset) >= 0;
    }

    String from(int offset) {
        return html.substring(offset);
    }

    /** Passes on the HTML in pieces, with the insertions in place; those at one offset keep their order. */
    void drain(List<Insertion> insertions, Consumer<String> sink) {
        List<Insertion> sorted = new ArrayList<>(insertions);
        sorted.sort(Comparator.comparingInt(Insertion::offset));
        int copied = 0;
        for (Insertion insertion : sorted) {
            sink.accept(html.substring(copied, insertion.offset));
            sink.accept(insertion.text);
            copied = insertion.offset;
        }
        sink.accept(html.substring(copied));
    }

    @Override
    public void write(String text) {
        html.append(text);
    }

    @Override
    public void write(String text, int offset, int length) {
        html.append(text, offset, offset + length);
    }

    @Override
    public void write(int character) {
        html.append((char) character);
    }

    @Override
    public void write(char[] characters, int offset, int length) {
        html.append(characters, offset, length);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
