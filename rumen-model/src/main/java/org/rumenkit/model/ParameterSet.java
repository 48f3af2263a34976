package org.rumenkit.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.InvalidInputException;

/** An immutable, named value for every parameter of the model. */
public final class ParameterSet {
    private static final int[] NO_PLACES = {};
    private static final double[] NO_VALUES = {};

    private final String name;
    /** What is known of each parameter. Where its value differs from that in {@link #values}, the latter holds. */
    private final List<Parameter> records;

    /** The values, except at the places where this set has its own. The sets of an experiment share both arrays. */
    final double[] shared;

    final int[] ownPlaces;
    final double[] own;

    private volatile double @Nullable [] merged;

    ParameterSet(String name, List<Parameter> parameters) {
        this(name, List.copyOf(parameters), new double[parameters.size()], NO_PLACES, NO_VALUES);
        for (int i = 0; i < shared.length; i++) {
            shared[i] = parameters.get(i).value();
        }
    }

    private ParameterSet(String name, List<Parameter> records, double[] shared, int[] ownPlaces, double[] own) {
        this.name = name;
        this.records = records;
        this.shared = shared;
        this.ownPlaces = ownPlaces;
        this.own = own;
    }

    /** Returns the default set. */
    public static ParameterSet standard() {
        return BundledSets.ALL.get(0);
    }

    /** Returns the values from which every fit starts, in which only the additives' are fitted, named {@code base}. */
    public static ParameterSet base() {
        return BundledSets.BASE;
    }

    /** Returns the sets that come with RumenKit, the default first. Those whose name ends in -0.1 are of that release. */
    public static List<ParameterSet> bundled() {
        return BundledSets.ALL;
    }

    /** Returns the bundled set with this name, if there is one. */
    public static Optional<ParameterSet> named(String name) {
        for (ParameterSet set : bundled()) {
            if (set.name.equalsIgnoreCase(name)) {
                return Optional.of(set);
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the set to which stored values of these parameters are to be applied. That is the default set, unless they
     * are most parameters of release 0.1 and none added since. It is then {@code nl-inventory-0.1}, which switches the
     * later processes off, so that the values give the results that they gave.
     */
    public static ParameterSet beneath(Collection<String> parameters) {
        return FirstRelease.wrote(parameters) ? BundledSets.FORMER.get(0) : standard();
    }

    /** Returns the name that results carry. */
    public String name() {
        return name;
    }

    /** Returns every parameter, in the order of the equations. */
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        for (int i = 0; i < shared.length; i++) {
            parameters.add(parameter(i));
        }
        return List.copyOf(parameters);
    }

    /** Returns the parameter with this name, if there is one. */
    public Optional<Parameter> find(String parameter) {
        Integer index = BundledSets.INDEX.get(parameter);
        return index == null ? Optional.empty() : Optional.of(parameter(index));
    }

    /**
     * Returns the parameter with this name.
     *
     * @throws InvalidInputException if there is none
     */
    public Parameter get(String parameter) {
        return parameter(index(parameter));
    }

    /** Returns this set with one value changed and marked assumed; see {@link #with(String, double, Parameter.Status, String)}. */
    public ParameterSet with(String parameter, double value) {
        return with(List.of(parameter), new double[] {value});
    }

    /** Does the same for several parameters. */
    public ParameterSet with(List<String> parameters, double[] newValues) {
        return varying(parameters).apply(newValues);
    }

    /**
     * Returns a function that does {@link #with(List, double[])} for these parameters, fast enough to make and simulate a
     * set for each of millions of samples. It copies the values, and may be called from many threads.
     *
     * @throws InvalidInputException for an unknown parameter; the function throws it for a value outside its bounds
     */
    public Function<double[], ParameterSet> varying(List<String> parameters) {
        int[] places = new int[parameters.size()];
        Parameter[] known = new Parameter[places.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = index(parameters.get(i));
            known[i] = records.get(places[i]);
        }
        String edited = editedName();
        double[] values = values();
        return newValues -> new ParameterSet(edited, records, values, places, checked(known, newValues));
    }

    /**
     * Returns this set with one value changed. Its name gains {@code +edited}, so that no result passes for the
     * original's; {@link #withName} gives it a better one.
     *
     * @throws InvalidInputException for an unknown parameter, or a value outside its bounds
     */
    public ParameterSet with(String parameter, double value, Parameter.Status status, String source) {
        int index = index(parameter);
        List<Parameter> changed = new ArrayList<>(parameters());
        changed.set(index, changed(records.get(index), checked(records.get(index), value), status, source));
        return new ParameterSet(editedName(), changed);
    }

    /** Returns this set under another name. */
    public ParameterSet withName(String newName) {
        return new ParameterSet(newName, records, values(), NO_PLACES, NO_VALUES);
    }

    double[] values() {
        if (own.length == 0) {
            return shared;
        }
        double[] values = merged;
        if (values == null) {
            values = shared.clone();
            for (int i = 0; i < own.length; i++) {
                values[ownPlaces[i]] = own[i];
            }
            merged = values;
        }
        return values;
    }

    private Parameter parameter(int index) {
        Parameter known = records.get(index);
        double value = values()[index];
        return known.value() == value ? known : changed(known, value, Parameter.Status.ASSUMED, "");
    }

    private String editedName() {
        return name.endsWith("+edited") ? name : name + "+edited";
    }

    static Parameter changed(Parameter old, double value, Parameter.Status status, String source) {
        return new Parameter(
                old.name(), old.meaning(), value, old.unit(), old.minimum(), old.maximum(), status, source);
    }

    private static int index(String parameter) {
        Integer index = BundledSets.INDEX.get(parameter);
        if (index == null) {
            throw new InvalidInputException(
                    "parameter",
                    "the model has no parameter '" + parameter + "'",
                    "Use a name from the parameter list");
        }
        return index;
    }

    private static double[] checked(Parameter[] parameters, double[] values) {
        if (parameters.length != values.length) {
            throw new IllegalArgumentException("Expected " + parameters.length + " values, got " + values.length);
        }
        double[] checked = new double[values.length];
        for (int i = 0; i < checked.length; i++) {
            checked[i] = checked(parameters[i], values[i]);
        }
        return checked;
    }

    private static double checked(Parameter parameter, double value) {
        if (!(value >= parameter.minimum() && value <= parameter.maximum())) {
            throw new InvalidInputException(
                    "value",
                    parameter.name() + " is " + value + ", outside " + parameter.minimum() + " to "
                            + parameter.maximum(),
                    "Give a value within those bounds, in " + parameter.unit());
        }
        return value;
    }

    @Override
    public String toString() {
        return name;
    }
}
