package org.rumenkit.reports.validation;

import java.util.List;
import java.util.stream.Stream;
import org.rumenkit.inventory.Emission;
import org.rumenkit.tables.messages.Words;

/**
 * Which emissions a published line holds. An empty list allows any.
 *
 * @param sources groups or categories
 * @param excluded groups that the report leaves out
 * @param details parts of a detail, such as {@code nature areas} for {@code solid, nature areas}
 */
record Coverage(
        String substance,
        List<String> sectors,
        List<String> stages,
        List<String> sources,
        List<String> excluded,
        List<String> details,
        List<String> regions) {

    boolean holds(Emission emission) {
        return emission.substance().label().equals(substance)
                && allows(sectors, Words.word(emission.sector()))
                && allows(stages, Words.word(emission.stage()))
                && (allows(sources, emission.group()) || allows(sources, emission.category()))
                && !excluded.contains(emission.group())
                && Stream.of(emission.detail().split(", ", -1)).anyMatch(part -> allows(details, part))
                && allows(regions, emission.region());
    }

    private static boolean allows(List<String> names, String name) {
        return names.isEmpty() || names.contains(name);
    }
}
