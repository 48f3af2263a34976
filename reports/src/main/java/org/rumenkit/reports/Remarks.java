package org.rumenkit.reports;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rumenkit.files.DietNotices;
import org.rumenkit.model.Prediction;
import org.rumenkit.tables.messages.Words;

/** What must be said beside a report: notes, warnings, and what has no result. Not thread safe. */
public final class Remarks {
    /** What starts a warning among the {@link #lines}. */
    public static final String WARNING = "Warning: ";

    private final Set<String> general = new LinkedHashSet<>();
    private final Set<String> failures = new LinkedHashSet<>();
    private final DietNotices dietWarnings = new DietNotices();
    private final DietNotices dietFailures = new DietNotices();

    Remarks() {}

    /** Adds a fact that a table of rows has no place for. */
    public void note(String sentence) {
        general.add(sentence);
    }

    /** Adds a reason to trust the report less. */
    public void warn(String sentence) {
        general.add(WARNING + sentence);
    }

    /** Adds reasons to trust one diet's results less. Of many of one kind, the first few are kept and the rest counted. */
    public void warn(String diet, List<String> sentences) {
        for (String sentence : sentences) {
            dietWarnings.add(diet, sentence);
        }
    }

    /** Says that a check failed, or that a part has no result. */
    public void fail(String sentence) {
        failures.add(sentence);
    }

    /** Says that one diet has no result. */
    public void fail(String diet, String sentence) {
        dietFailures.add(diet, Words.sentence(sentence));
    }

    /** Adds a diet's notes and warnings, or its failure. Returns them as sentences, with the failure first. */
    public List<String> add(Prediction prediction) {
        List<String> sentences = sentences(prediction);
        add(prediction, sentences);
        return sentences;
    }

    /** As {@link #add(Prediction)}, with the {@link #sentences} that another thread has found. */
    public void add(Prediction prediction, List<String> sentences) {
        boolean failed = prediction.failure().isPresent();
        warn(prediction.diet().name(), failed ? sentences.subList(1, sentences.size()) : sentences);
        if (failed) {
            fail(prediction.diet().name(), sentences.get(0));
        }
    }

    /** Returns a diet's failure, if it has one, and then its notes and warnings. */
    public static List<String> sentences(Prediction prediction) {
        List<String> sentences = new ArrayList<>();
        prediction.failure().ifPresent(failure -> sentences.add(noResult(failure)));
        sentences.addAll(prediction.diet().notes());
        sentences.addAll(prediction.warnings());
        return sentences;
    }

    /** Returns the sentence for a solve that failed. */
    public static String noResult(String reason) {
        return Words.sentence("No result: " + reason);
    }

    /** Returns whether every solve and every check succeeded. */
    public boolean isComplete() {
        return failures.isEmpty() && dietFailures.isEmpty();
    }

    /** Returns all remarks, with the failures last. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(general);
        dietWarnings.report(warning -> lines.add(WARNING + warning));
        lines.addAll(failures);
        dietFailures.report(lines::add);
        return lines;
    }
}
