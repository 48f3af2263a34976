package org.rumenkit.model.internal.algebra;

/**
 * Where one thread runs a compiled program on batches of problems. It puts problems side by side while that is faster
 * than one at a time. A problem meets the same operations either way, so its result does not depend on the batch.
 */
final class Workspace {
    /** Where a program wants its parameters and inputs, what it computes from the former, and its fresh slots. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Layout(int[] parameterSlots, int[] inputSlots, Block onNewParameters, double[] initial) {}

    private static final double[] NONE = {};

    private final Layout layout;
    private final Lanes together;
    private final Lanes alone;
    private double[] parametersTogether = NONE;
    private double[] parametersAlone = NONE;

    Workspace(Layout layout) {
        this.layout = layout;
        together = new Lanes(layout.initial());
        alone = new Lanes(layout.initial());
    }

    /** Returns lanes that hold the problems from {@code first} on: all of them, or if they are few only that one. */
    Lanes load(Problems problems, int first) {
        int count = problems.count();
        boolean few = count < Lanes.FEWEST;
        Lanes lanes = few ? alone : together;
        lanes.resize(few ? 1 : count);
        int[] inputs = layout.inputSlots();
        for (int i = 0; i < inputs.length; i++) {
            lanes.setEach(inputs[i], problems.values, i * count + first);
        }
        if (problems.varied.length > 0 || problems.parameters != (few ? parametersAlone : parametersTogether)) {
            loadParameters(lanes, problems, first);
            double[] loaded = problems.varied.length > 0 ? NONE : problems.parameters;
            parametersAlone = few ? loaded : parametersAlone;
            parametersTogether = few ? parametersTogether : loaded;
        }
        return lanes;
    }

    private void loadParameters(Lanes lanes, Problems problems, int first) {
        int[] slots = layout.parameterSlots();
        for (int i = 0; i < slots.length; i++) {
            lanes.setAll(slots[i], problems.parameters[i]);
        }
        for (int i = 0; i < problems.varied.length; i++) {
            int row = layout.inputSlots().length + i;
            lanes.setEach(slots[problems.varied[i]], problems.values, row * problems.count() + first);
        }
        lanes.run(layout.onNewParameters());
    }
}
