package org.rumenkit.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.experiment.Axis;
import org.rumenkit.experiment.Input;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** Reads what a sweep is to vary, as --vary takes it: {@code NAME[ for NAME]=FROM:TO:STEPS}, or the values with commas between. */
public final class SweepAxes {
    private static final Pattern FOR = Pattern.compile(" for ", Pattern.CASE_INSENSITIVE);
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern STEPS = Pattern.compile("\\d{1,9}");

    private final String argument;
    private final List<Diet> diets;
    private final FeedLibrary library;

    private SweepAxes(String argument, List<Diet> diets, FeedLibrary library) {
        this.argument = argument;
        this.diets = diets;
        this.library = library;
    }

    /**
     * Returns the axis. A feed may be one of the diets or of the library.
     *
     * @throws BadInputException if the text cannot be read
     */
    public static Axis read(String argument, List<Diet> diets, FeedLibrary library) {
        return new SweepAxes(argument, diets, library).axis();
    }

    private Axis axis() {
        int equals = argument.lastIndexOf('=');
        if (equals < 0) {
            throw refusal("It has no values. Write NAME=FROM:TO:STEPS, as in dmi_kg_d=16:24:5.");
        }
        Input input = input(argument.substring(0, equals).strip());
        String values = argument.substring(equals + 1);
        if (!values.contains(":")) {
            return new Axis(
                    input,
                    Arrays.stream(values.split(",", -1)).map(this::number).toList());
        }
        String[] range = values.split(":", -1);
        if (range.length != 3 || !STEPS.matcher(range[2].strip()).matches()) {
            throw refusal("Write FROM:TO:STEPS, with the number of values as STEPS: 16:24:5 is 16, 18, 20, 22 and 24.");
        }
        return Axis.range(input, number(range[0]), number(range[1]), Integer.parseInt(range[2].strip()));
    }

    private double number(String text) {
        if (!NUMBER.matcher(text.strip()).matches()) {
            throw refusal(Words.quote(text) + " is not a number. Write it with a decimal point, and without a unit.");
        }
        return Double.parseDouble(text);
    }

    /** A feed's own name may hold the word "for". */
    private Input input(String name) {
        Optional<Input> whole = find(name);
        if (whole.isPresent()) {
            return whole.get();
        }
        String unknown = name;
        for (Matcher word = FOR.matcher(name); word.find(); ) {
            String first = name.substring(0, word.start()).strip();
            String second = name.substring(word.end()).strip();
            if (find(first).isPresent() && find(second).isPresent()) {
                return exchange(find(first).get(), find(second).get());
            }
            unknown = find(first).isPresent() ? second : first;
        }
        List<String> names = new ArrayList<>(ModelNames.inputNames());
        Stream.concat(eaten(), library.feeds().stream())
                .map(Feed::name)
                .distinct()
                .forEach(names::add);
        throw refusal("Nothing is called " + Words.quote(unknown) + ". " + ModelNames.hint(unknown, names)
                + "Name dmi_kg_d or another column of the diet table, a parameter, or a feed.");
    }

    private Input exchange(Input input, Input replaced) {
        Input exchange = input.inPlaceOf(replaced);
        if (replaced.kind() == Input.Kind.FEED && eaten(replaced.name()).isEmpty()) {
            throw refusal("No diet has " + replaced.name() + ". After 'for', name the feed that gives way.");
        }
        return exchange;
    }

    private Optional<Input> find(String name) {
        Optional<Feed> own = eaten(name).filter(feed -> library.yields(name));
        return ModelNames.input(name)
                .or(() -> own.or(() -> library.find(name)).or(() -> eaten(name)).map(Input::of));
    }

    private Optional<Feed> eaten(String name) {
        return eaten().filter(feed -> feed.name().equalsIgnoreCase(name)).findFirst();
    }

    private Stream<Feed> eaten() {
        return diets.stream().flatMap(diet -> diet.portions().stream()).map(Diet.Portion::feed);
    }

    private BadInputException refusal(String message) {
        return new BadInputException("--vary " + Words.quote(argument) + ": " + message);
    }
}
