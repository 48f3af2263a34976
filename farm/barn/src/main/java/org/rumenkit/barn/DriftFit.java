package org.rumenkit.barn;

import static org.rumenkit.barn.DriftCurve.Term.GAIN;
import static org.rumenkit.barn.DriftCurve.Term.GAIN_BEND;
import static org.rumenkit.barn.DriftCurve.Term.GAIN_DRIFT;
import static org.rumenkit.barn.DriftCurve.Term.OFFSET;
import static org.rumenkit.barn.DriftCurve.Term.OFFSET_DRIFT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rumenkit.barn.DriftCurve.Term;

/** Chooses the samples and the curve with which an instrument is followed through time. The report has no such step. */
final class DriftFit {
    static final int FEWEST = (int) Bundled.constant("drift_samples");

    private static final double SPOILED_CHANCE = Bundled.constant("spoiled_chance");
    private static final double SPOILED_SHARE = Bundled.constant("spoiled_share");
    /** The samples that a curve needs beyond its number of terms. */
    private static final int SPARE = FEWEST - 2;

    private static final List<List<Term>> SHAPES = List.of(
            List.of(GAIN),
            List.of(OFFSET, GAIN),
            List.of(GAIN, GAIN_DRIFT),
            List.of(OFFSET, OFFSET_DRIFT),
            List.of(OFFSET, GAIN, GAIN_DRIFT),
            List.of(OFFSET, GAIN, OFFSET_DRIFT),
            List.of(GAIN, GAIN_DRIFT, GAIN_BEND),
            List.of(OFFSET, GAIN, GAIN_DRIFT, GAIN_BEND));

    private DriftFit() {}

    /** Returns the curve that best predicts each good sample from the others; empty with too few samples. */
    static Optional<DriftCurve> of(List<SamplePoint> points) {
        if (points.size() < FEWEST) {
            return Optional.empty();
        }
        List<SamplePoint> good = withoutSpoiled(points);
        return SHAPES.stream()
                .filter(terms -> Math.max(FEWEST, good.size()) >= terms.size() + SPARE)
                .flatMap(terms -> DriftCurve.of(good, terms).stream())
                .min(Comparator.comparingDouble(DriftCurve::predictionSquares));
    }

    /**
     * Takes out the most surprising sample again and again, and keeps the last removal that was more than chance, so that
     * two spoiled samples cannot hide each other. Unlike Cook's distance, surprise spares a good sample at the range's end.
     */
    private static List<SamplePoint> withoutSpoiled(List<SamplePoint> points) {
        List<Term> terms = points.size() > FEWEST + 2 ? List.of(OFFSET, GAIN, GAIN_DRIFT) : List.of(GAIN, GAIN_DRIFT);
        List<SamplePoint> good = points;
        List<SamplePoint> left = new ArrayList<>(points);
        for (int removed = 1; removed <= SPOILED_SHARE * points.size(); removed++) {
            DriftCurve curve = DriftCurve.of(left, terms).orElse(null);
            if (curve == null) {
                break;
            }
            SamplePoint worst = Collections.max(left, Comparator.comparingDouble(curve::surprise));
            left.remove(worst);
            if (curve.surprise(worst) > curve.surpriseLimit(SPOILED_CHANCE)) {
                good = List.copyOf(left);
            }
        }
        return good;
    }
}
