package org.rumenkit.barn;

import java.util.ArrayList;
import java.util.List;

/** A stretch of time in seconds since 1970, without its end. */
record Span(long start, long end) {
    static final int HOUR = 3600;

    long seconds() {
        return end - start;
    }

    long middle() {
        return start + seconds() / 2;
    }

    /** Returns what is left of it outside other spans, which are sorted by their start. */
    List<Span> without(List<Span> others) {
        List<Span> left = new ArrayList<>();
        long from = start;
        for (Span other : others) {
            if (other.start < end && other.end > from) {
                if (other.start > from) {
                    left.add(new Span(from, other.start));
                }
                from = other.end;
            }
        }
        if (from < end) {
            left.add(new Span(from, end));
        }
        return left;
    }
}
