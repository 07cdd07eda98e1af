package org.campo.input.internal.table;

import java.io.IOException;
import java.io.Reader;

/** Passes text on, and notices when it ends within a line, as it does where its writer was stopped. */
final class LineCounter extends Reader {
    private final Reader text;
    private long lines = 1;
    private char last = '\n';
    private boolean ended;

    LineCounter(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        int count = text.read(chars, offset, length);
        ended |= count < 0;
        for (int i = offset; i < offset + count; i++) {
            if (chars[i] == '\r' || (chars[i] == '\n' && last != '\r')) {
                lines++;
            }
            last = chars[i];
        }
        return count;
    }

    /** Whether this is the last line, and has no line break. */
    boolean endsIn(long line) {
        return ended && line == lines && last != '\n' && last != '\r';
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
