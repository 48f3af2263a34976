package org.rumenkit.inventory.guidelines;

import java.util.Map;
import java.util.Optional;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Declaration;
import org.rumenkit.inventory.Figure;

/** The edition of the IPCC guidelines that a run follows, and its factors from the product {@code ipcc-factors}. */
public final class IpccChoice {
    /** The option that chooses: {@code nema}, {@code 2006} or {@code 2019}. */
    public static final String OPTION = "guidelines";
    /** The product that holds the factors, with the labels quantity and subject. */
    public static final String PRODUCT = "ipcc-factors";

    private static final String DUTCH = "nema";
    private static final String TIER = "tier";

    private final Context context;

    private IpccChoice(Context context) {
        this.context = context;
    }

    /** Declares the option alone, for the plugin that provides the factors. */
    public static Declaration.Builder withOption(Declaration.Builder plugin) {
        return plugin.option(
                OPTION, "The Dutch methods, or those of the IPCC guidelines of a year.", DUTCH, "2006", "2019");
    }

    /** Declares the option, and that the factors are needed unless it is at its default. */
    public static Declaration.Builder withFactors(Declaration.Builder plugin) {
        return withOption(plugin).needsWith(OPTION, PRODUCT);
    }

    /** Declares the option {@code tier}, which {@link #prefersTier1} reads. */
    public static Declaration.Builder withTier(Declaration.Builder plugin, String description) {
        return plugin.option(TIER, description, "table", "published", "1", "2", "3");
    }

    /** Returns the choice of a plugin {@link #withFactors}; nothing under the Dutch methods. */
    public static Optional<IpccChoice> of(Context context) {
        return context.option(OPTION).equals(DUTCH) ? Optional.empty() : Optional.of(new IpccChoice(context));
    }

    /** Returns a method's name with the edition, such as {@code Tier 2, IPCC 2019}. */
    public String method(String name) {
        return name + ", IPCC " + context.option(OPTION);
    }

    /** Returns whether the user asks for Tier 1 throughout. */
    public boolean prefersTier1() {
        return context.option(TIER).equals("1");
    }

    /** Returns a factor if it applies to the subject: a category, a kind of manure, or empty for a general one. */
    public Optional<Figure> find(String quantity, String subject) {
        Map<String, String> labels = Map.of("quantity", quantity, "subject", subject);
        return context.find(PRODUCT, labels);
    }

    /** Returns a factor, which is missing if it does not apply to the subject. */
    public Figure factor(String quantity, String subject) {
        return find(quantity, subject)
                .orElseGet(() -> Figure.missing(
                        quantity, "the tables of " + PRODUCT + " give no " + quantity + " for " + subject));
    }
}
