package org.rumenkit.reports.validation;

import java.util.function.ToDoubleFunction;
import org.rumenkit.analysis.EmpiricalEquation;
import org.rumenkit.tables.messages.Words;

/**
 * The model or one of its rivals.
 *
 * @param key its name in CSV and JSON
 * @param label its name for people
 * @param needs what a table may lack for it, or nothing
 * @param value its prediction, or NaN
 */
record Predictor(String key, String label, String needs, ToDoubleFunction<ObservedValue> value) {
    static final Predictor MODEL = new Predictor("model", "model", "", ObservedValue::predicted);
    static final String CONSTANT_YIELD = "constant_yield";

    static Predictor of(EmpiricalEquation equation) {
        return new Predictor(
                Words.word(equation),
                equation.credit(),
                equation == EmpiricalEquation.IPCC_2019 ? "milk" : "",
                pair -> pair.fromMethane(equation.methane(pair.prediction()).orElse(Double.NaN)));
    }

    double predict(ObservedValue pair) {
        return value.applyAsDouble(pair);
    }
}
