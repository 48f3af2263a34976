package org.rumenkit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.InvalidInputException;

class VaryingParametersTest {
    private static final ParameterSet START = ParameterSet.standard().with("lysis", 1.1 * value("lysis"));
    private static final List<String> NAMES = List.of("propionate_weight", "fibre_passage");
    private static final Diet DIET =
            Diet.builder("winter").add("grass silage", 12).add("barley", 6).build();

    private static double value(String name) {
        return ParameterSet.standard().get(name).value();
    }

    private static double[] scaled(double factor) {
        return NAMES.stream().mapToDouble(name -> factor * value(name)).toArray();
    }

    private static ParameterSet oneByOne(double[] values) {
        return START.with(NAMES.get(0), values[0], Parameter.Status.ASSUMED, "")
                .with(NAMES.get(1), values[1], Parameter.Status.ASSUMED, "");
    }

    @Test
    void aSetIsThatOfChangingEachInTurnAndKeepsNoArray() {
        double[] values = scaled(0.9);
        ParameterSet set = START.varying(NAMES).apply(values);
        values[0] = 0;
        assertThat(set.name()).isEqualTo("nl-inventory+edited");
        assertThat(set.parameters()).isEqualTo(oneByOne(scaled(0.9)).parameters());
        assertThat(set.withName("own").parameters()).isEqualTo(set.parameters());
    }

    @Test
    void anUnknownNameAnImpossibleValueAndAWrongCountAreRefused() {
        assertThatThrownBy(() -> START.varying(List.of("passage"))).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> START.varying(NAMES).apply(scaled(-1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("propionate_weight");
        assertThatThrownBy(() -> START.varying(NAMES).apply(new double[1])).hasMessage("Expected 2 values, got 1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBatchOfSetsGivesWhatEachGivesAlone(boolean withAStranger) {
        Function<double[], ParameterSet> varying = START.varying(NAMES);
        List<ParameterSet> sets = new ArrayList<>();
        List<Double> alone = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            double[] values = scaled(0.9 + i / 500.0);
            boolean stranger = withAStranger && i == 70;
            sets.add(stranger ? ParameterSet.base() : varying.apply(values));
            alone.add(RumenModel.standard()
                    .withParameters(stranger ? ParameterSet.base() : oneByOne(values))
                    .simulate(DIET)
                    .methane());
        }
        assertThat(RumenModel.standard().simulateAll(Collections.nCopies(100, DIET), sets))
                .extracting(Prediction::methane)
                .isEqualTo(alone)
                .doesNotHaveDuplicates();
    }
}
