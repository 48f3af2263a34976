package org.rumenkit.cli.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.command.Notices;
import org.rumenkit.experiment.Tally;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.tables.messages.Words;

/** Collects the warnings, failures and lost runs of experiments, for standard error and the exit code. */
public final class Remarks {
    /** Losing more of the runs can take a large part of a 2.5% tail. */
    private static final double BEARABLE_LOSS = 0.01;

    private final Notices warnings = new Notices();
    private final Notices failures = new Notices();

    /** Notes what is to be said of a diet as it was given, and of the results that were asked of it. */
    void add(Prediction reference, List<Quantity> quantities) {
        String diet = reference.diet().name();
        warn(diet, reference.diet().notes());
        warn(diet, reference.warnings());
        reference.failure().ifPresent(reason -> fail(diet, "No result: " + reason));
        for (Quantity quantity : quantities) {
            if (reference.failure().isEmpty() && reference.find(quantity).isEmpty()) {
                String fix = reference.diet().milk().isEmpty() ? " Results on milk and excretion need milk_kg_d." : "";
                fail(diet, "No result: " + quantity.column() + " is not defined for this diet." + fix);
            }
        }
    }

    /** Notes the runs that were lost, if any. */
    public void add(String diet, Tally tally) {
        List<String> kinds = new ArrayList<>();
        tally.firstInvalid().ifPresent(why -> kinds.add(tally.invalid() + " invalid (the first: " + why + ")"));
        tally.firstFailure().ifPresent(why -> kinds.add(tally.failed() + " failed (the first: " + why + ")"));
        String count = tally.lost() + " of " + tally.runs() + ", " + Words.list(kinds) + ".";
        if (tally.lost() > BEARABLE_LOSS * tally.runs()) {
            fail(diet, "Too many runs were lost: " + count + " Over 1% may bias the figures. Narrow the spreads.");
        } else if (tally.lost() > 0) {
            warnings.add(diet, "Some runs were left out: " + count);
        }
    }

    void warn(String diet, List<String> sentences) {
        sentences.forEach(sentence -> warnings.add(diet, sentence));
    }

    void fail(String diet, String sentence) {
        failures.add(diet, sentence.endsWith(".") ? sentence : sentence + ".");
    }

    /** Prints the summary, and returns whether all went well. */
    public Exit report(Console console) {
        warnings.report(console::warn);
        failures.report(console::error);
        return failures.isEmpty() ? Exit.SUCCESS : Exit.FAILED;
    }
}
