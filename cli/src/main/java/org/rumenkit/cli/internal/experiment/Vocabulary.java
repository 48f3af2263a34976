package org.rumenkit.cli.internal.experiment;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rumenkit.cli.internal.simulate.Quantities;
import org.rumenkit.experiment.Input;
import org.rumenkit.model.Quantity;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** The names by which users call inputs and results. */
final class Vocabulary {
    private static final List<Input> INPUTS = Input.all();
    private static final Map<String, Input> BY_NAME =
            INPUTS.stream().collect(Collectors.toMap(Input::name, Function.identity()));

    private Vocabulary() {}

    /** Finds the intake, a column of the diet table or a parameter. */
    static Optional<Input> input(String name) {
        return Optional.ofNullable(BY_NAME.get(key(name)));
    }

    static List<String> inputNames() {
        return INPUTS.stream().map(Input::name).toList();
    }

    /** Returns the results with these column names, each once, or else the usual ones. */
    static List<Quantity> results(List<String> names, List<Quantity> usual) {
        return names.isEmpty()
                ? usual
                : names.stream().map(Vocabulary::result).distinct().toList();
    }

    static Quantity result(String name) {
        return Quantities.find(key(name))
                .orElseThrow(() -> new BadInputException(
                        "There is no result " + Words.quote(name) + ". " + hint(name, Quantities.columns())
                                + "Use a column of 'rumenkit simulate --format csv', such as ch4_g_d or ym_pct."));
    }

    /** Returns a question with the nearest name, followed by a space, or nothing. */
    static String hint(String typed, Collection<String> names) {
        return Names.nearest(typed, names)
                .map(near -> "Did you mean " + near + "? ")
                .orElse("");
    }

    static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_");
    }
}
