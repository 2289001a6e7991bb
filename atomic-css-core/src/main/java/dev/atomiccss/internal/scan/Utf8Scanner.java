package dev.atomiccss.internal.scan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.atomiccss.internal.support.Utf8Text;

/**
 * Finds what {@link ClassScanner} finds, but reads only the {@link Pieces} that are new to it, and decodes few of them.
 * Where a piece cannot be read alone, that scanner gets its passage. A passage reaches from white space to white space,
 * across which the scanner remembers nothing but an open group. Not thread-safe.
 */
public final class Utf8Scanner {
    /** A character takes at most this many bytes, even as a character reference. */
    private static final int MAX_CHARACTER_BYTES = 11;

    private final WordSink sink;
    private final SeenTexts seen;
    private final Pieces pieces;
    private byte[] text = {};

    /** Scanners that fill one set of candidates may share what they have seen. */
    public Utf8Scanner(WordSink sink, SeenTexts seen) {
        this.sink = sink;
        this.seen = seen;
        this.pieces = new Pieces(seen);
    }

    /** Adds the candidates of a text, leaving out what its magic comments skip. */
    public void scan(Utf8Text content) {
        if (MagicComments.mayBeIn(content.undecoded())) {
            ClassScanner.scan(MagicComments.apply(content.toString()), sink);
            return;
        }
        text = content.bytes();
        PlainWords words = new PlainWords(text, sink);
        pieces.open(text);
        for (int from = 0; pieces.next(from); ) {
            int start = pieces.start();
            int end = pieces.end();
            int stop = words.read(start, end);
            if (stop >= end) {
                pieces.skipFromNowOn();
            } else if (standsAlone(stop, end)) {
                sink.acceptPiece(text, start, end);
                pieces.skipFromNowOn();
            } else {
                from = scanPassage(stop);
            }
        }
        words.flush();
    }

    /** Tells whether nothing in the rest of a piece opens what could reach beyond it. */
    private boolean standsAlone(int from, int end) {
        int brackets = 0;
        for (int i = from; i < end; i++) {
            byte b = text[i];
            if (b == '\\' || (b == '&' && at(end) == ';') || (b == '(' && i > 0 && ":-/".indexOf(text[i - 1]) >= 0)) {
                return false;
            }
            brackets = b == '[' ? brackets + 1 : b == ']' ? Math.max(0, brackets - 1) : brackets;
        }
        return brackets == 0;
    }

    /** Returns where the passage ends. */
    private int scanPassage(int inside) {
        int start = passageStart(inside);
        int end = passageEnd(inside);
        start -= mayBeObjectKey(text, start) ? 2 : 0;
        if (end - start > SeenTexts.MAX_LENGTH || isNew(SeenTexts.fingerprint(text, start, end))) {
            ClassScanner.scan(new String(text, start, end - start, UTF_8), sink);
        }
        return end;
    }

    /** A passage may have the bytes of a piece, so its fingerprint is turned round. */
    private boolean isNew(long passage) {
        boolean isNew = seen.countIfNew(~passage) == 1;
        if (isNew) {
            seen.add(~passage);
        }
        return isNew;
    }

    static boolean mayBeObjectKey(byte[] text, int start) {
        return start >= 2 && text[start - 1] == ' ' && (text[start - 2] == '{' || text[start - 2] == ',');
    }

    private int passageStart(int inside) {
        int start = inside;
        while (start > 0 && !isSpace(text[start - 1])) {
            start--;
        }
        return start;
    }

    private int passageEnd(int stop) {
        int reach = stop;
        for (int i = stop; i < text.length; i++) {
            if ((text[i] & 0xFF) > '(') {
                continue;
            }
            if (i >= reach && isSpace(text[i])) {
                return i;
            } else if (i > 0 && (text[i] == '(' ? opensGroup(i) : text[i] == '#' && mayStandForSyntax(i))) {
                reach = i + Groups.MAX_LENGTH * MAX_CHARACTER_BYTES;
            }
        }
        return text.length;
    }

    private boolean opensGroup(int parenthesis) {
        byte before = text[parenthesis - 1];
        return (before == ':' || before == '-') && !(at(parenthesis + 1) == '-' && at(parenthesis + 2) == '-');
    }

    /** A numeric reference can spell the start of a group too, or what stands before the key of an object. */
    private boolean mayStandForSyntax(int hash) {
        if (text[hash - 1] != '&') {
            return false;
        }
        String reference =
                new String(text, hash - 1, Math.min(MAX_CHARACTER_BYTES, text.length - hash + 1), ISO_8859_1);
        return "(:-{,".indexOf(Entities.decode(reference).charAt(0)) >= 0;
    }

    private int at(int index) {
        return index < text.length ? text[index] : 0;
    }

    private static boolean isSpace(byte b) {
        return b <= ' ' && Groups.isSpace((char) b);
    }
}
