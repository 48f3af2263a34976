package org.rumenkit.manure;

/**
 * An animal category of the Dutch manure act of 2005.
 *
 * @param number such as {@code 411}; empty for a category that has none
 * @param name in English
 * @param dutch the name in Dutch
 * @param group the kind of animal, such as {@code pigs} or {@code cattle}
 */
public record Category(String number, String name, String dutch, String group) {
    /** Returns whether its manure is cattle manure, to which alone the derogation applies. */
    public boolean isCattle() {
        return group.equals("cattle");
    }

    /** Returns the number and the name. */
    @Override
    public String toString() {
        return (number + " " + name).strip();
    }
}
