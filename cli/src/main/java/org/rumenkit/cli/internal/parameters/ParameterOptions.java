package org.rumenkit.cli.internal.parameters;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.model.Parameter;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Option;

/** The mixin for --parameters. */
public final class ParameterOptions {
    @Option(
            names = "--parameters",
            paramLabel = "SET_OR_FILE",
            description = "A bundled parameter set, or a parameter file. See 'rumenkit parameters'.")
    private @Nullable String choice;

    /** Returns the set that was asked for, or the default. */
    public ParameterSet read(Console console) {
        return find(choice, console).set();
    }

    /** Returns the bundled set of this name, or else reads this file. Null gives the default set. */
    public static ParameterFile find(@Nullable String setOrFile, Console console) {
        if (setOrFile == null) {
            return new ParameterFile(ParameterSet.standard(), Map.of());
        }
        Optional<ParameterSet> bundled = ParameterSet.named(setOrFile);
        if (bundled.isPresent()) {
            return new ParameterFile(bundled.get(), Map.of());
        }
        TableSource source = console.source(setOrFile);
        if (source.path().filter(Files::notExists).isPresent()) {
            throw new BadInputException(Words.quote(setOrFile) + " is neither a parameter set nor a file. Name a file"
                    + " that exists, or one of the bundled sets: " + String.join(", ", bundledNames()) + ".");
        }
        return ParameterFile.read(source, console::warn);
    }

    /** Refuses a name that is not one of the set's parameters. */
    public static void require(ParameterSet set, String parameter) {
        if (set.find(parameter).isEmpty()) {
            throw new BadInputException(unknown(set, parameter));
        }
    }

    static String unknown(ParameterSet set, String parameter) {
        List<String> names = set.parameters().stream().map(Parameter::name).toList();
        String fix = Names.nearest(parameter, names)
                .map(near -> "Did you mean " + near + "?")
                .orElse("Use a name from 'rumenkit parameters'.");
        return "The model has no parameter " + Words.quote(parameter) + ". " + fix;
    }

    static List<String> bundledNames() {
        return ParameterSet.bundled().stream().map(ParameterSet::name).toList();
    }
}
