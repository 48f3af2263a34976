package org.rumenkit.analysis;

import java.util.List;
import java.util.function.Function;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Prediction;

/** A finding that a {@link Calibration} should meet besides its observations, such as the shape of a reported curve. */
public interface Evidence {
    /** Returns the diets that must be simulated to judge it, the same objects each time. */
    List<Diet> diets();

    /**
     * Returns how far the predictions are off, in standard errors: the same number of values each time, and NaN where a
     * solve failed.
     *
     * @param predictions gives the prediction for each of {@link #diets}
     */
    double[] misses(Function<Diet, Prediction> predictions);
}
