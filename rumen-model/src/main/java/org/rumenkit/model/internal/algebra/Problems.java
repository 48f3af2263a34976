package org.rumenkit.model.internal.algebra;

/** The inputs and parameters of a batch of problems. Parameters that they all share are held once. */
public final class Problems {
    /** The most problems in a batch. */
    public static final int MOST = Lanes.MOST;

    final double[] parameters;
    final int[] varied;
    /** Each input and then each varied parameter, for one problem after another. */
    final double[] values;

    private final int count;
    private final int inputs;

    /**
     * Makes room for problems, which {@link #set} then describes.
     *
     * @param parameters the shared values; the same unchanged array for the same values saves work
     * @param varied the places of the parameters for which each problem has a value of its own
     */
    public Problems(int count, int inputs, double[] parameters, int[] varied) {
        this.count = count;
        this.inputs = inputs;
        this.parameters = parameters;
        this.varied = varied;
        this.values = new double[count * (inputs + varied.length)];
    }

    public int count() {
        return count;
    }

    /** Gives a problem its inputs, and its values of the varied parameters in their order. */
    public void set(int problem, double[] ownInputs, double[] ownParameters) {
        for (int i = 0; i < inputs; i++) {
            values[i * count + problem] = ownInputs[i];
        }
        for (int i = 0; i < varied.length; i++) {
            values[(inputs + i) * count + problem] = ownParameters[i];
        }
    }

    public double input(int problem, int input) {
        return values[input * count + problem];
    }

    public double[] inputs(int problem) {
        double[] own = new double[inputs];
        for (int i = 0; i < inputs; i++) {
            own[i] = input(problem, i);
        }
        return own;
    }

    /** Returns every parameter of one problem. */
    public double[] parameters(int problem) {
        double[] own = parameters.clone();
        for (int i = 0; i < varied.length; i++) {
            own[varied[i]] = input(problem, inputs + i);
        }
        return own;
    }

    /** Returns the problems at these places. */
    public Problems only(int[] places) {
        Problems some = new Problems(places.length, inputs, parameters, varied);
        for (int row = 0; row < inputs + varied.length; row++) {
            for (int i = 0; i < places.length; i++) {
                some.values[row * places.length + i] = input(places[i], row);
            }
        }
        return some;
    }
}
