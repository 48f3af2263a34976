package org.rumenkit.files;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Milk;

/** The checked diets of a table, in a quarter of the memory: each is made again when it is asked for. */
final class PackedDiets extends AbstractList<Diet> implements RandomAccess {
    private final NameList names;
    private final Entries entries;
    private final Ints places = new Ints();
    private final Ints chains = new Ints();
    private final List<@Nullable Milk> milks = new ArrayList<>();

    /** The diets that stay one object, because something else refers to them. */
    private final Map<Integer, Diet> kept = new HashMap<>();

    private boolean hasMilk;

    PackedDiets(NameList names, Entries entries) {
        this.names = names;
        this.entries = entries;
    }

    /** Adds a diet that was made of some rows, whose name has a place among the names. */
    void add(Diet diet, int place, DietRows rows) {
        if (rows.needsEstimate()) {
            kept.put(size(), diet);
        }
        places.add(place);
        chains.add(rows.chain);
        milks.add(diet.milk().orElse(null));
        hasMilk |= diet.milk().isPresent();
    }

    boolean hasMilk() {
        return hasMilk;
    }

    @Override
    public Diet get(int index) {
        Objects.checkIndex(index, size());
        Diet whole = kept.isEmpty() ? null : kept.get(index);
        if (whole != null) {
            return whole;
        }
        Diet.Builder builder = entries.toBuilder(DietNames.shown(names.get(places.get(index))), chains.get(index));
        Milk milk = milks.get(index);
        return (milk == null ? builder : builder.milk(milk)).build();
    }

    @Override
    public int size() {
        return chains.size();
    }
}
