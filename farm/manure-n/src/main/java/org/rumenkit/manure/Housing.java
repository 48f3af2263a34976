package org.rumenkit.manure;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What tells the rows of one category apart. A text is empty where the report makes no such distinction.
 *
 * @param system the housing system in English
 * @param dutch the same in Dutch
 * @param code its code in the ammonia regulation (Rav) of 2005, such as {@code E 2.7}
 * @param manure {@code slurry} or {@code solid} for pigs; {@code anaerobic} or {@code aerobic} for poultry
 * @param cycleWeeks {@code 1} or {@code 3}: the weeks between batches of sows
 * @param outdoorRun {@code yes} or {@code no}
 */
public record Housing(String system, String dutch, String code, String manure, String cycleWeeks, String outdoorRun) {
    /** Returns the code and the name of the system. */
    String title() {
        return (code + " " + system).strip();
    }

    /** Returns all that is distinguished, in words. */
    @Override
    public String toString() {
        return Stream.of(
                        title(),
                        manure,
                        cycleWeeks.isEmpty() ? "" : cycleWeeks + "-week cycle",
                        outdoorRun.equals("yes") ? "outdoor run" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
