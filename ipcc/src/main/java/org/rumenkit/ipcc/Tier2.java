package org.rumenkit.ipcc;

import static org.rumenkit.tables.messages.Words.number;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalDouble;

/** The net-energy method, worked out for one description of cattle. Immutable. */
public final class Tier2 {
    /** The gross energy of feed that the guidelines assume, MJ per kg of dry matter. */
    public static final double FEED_ENERGY = 18.45;

    /** The density of methane, kg/m³. */
    public static final double METHANE_DENSITY = 0.67;

    static final double DAYS = 365;

    /** Ash in the diet, % of dry matter: the value for cattle under equation 10.24 of 2006. */
    private static final double USUAL_ASH = 8;

    /**
     * How a term came about.
     *
     * @param value the result, in the term's unit
     * @param formula the equation in words, with its coefficients filled in
     * @param terms the earlier terms that it uses
     * @param traits the traits that it uses, of those that were given
     */
    public record Step(double value, String formula, List<Term> terms, List<Trait> traits) {}

    private final Cattle cattle;
    private final Guidelines guidelines;
    private final Map<Term, Step> steps = new EnumMap<>(Term.class);

    private Tier2(Cattle cattle, Guidelines guidelines) {
        this.cattle = cattle;
        this.guidelines = guidelines;
        netEnergy();
        grossEnergy();
        entericMethane();
        manure();
        nitrogen();
    }

    /** Works out every term that the description has the traits for. */
    public static Tier2 of(Cattle cattle, Guidelines guidelines) {
        return new Tier2(cattle, guidelines);
    }

    /** Returns the description. */
    public Cattle cattle() {
        return cattle;
    }

    /** Returns the edition that was followed. */
    public Guidelines guidelines() {
        return guidelines;
    }

    /**
     * Returns a term in its unit.
     *
     * @throws NoSuchElementException if the description lacks what {@link Term} says that it needs
     */
    public double value(Term term) {
        return find(term).orElseThrow(() -> new NoSuchElementException("the cattle's traits give no " + term.label()));
    }

    /** Returns a term in its unit, or nothing if the description lacks what it needs. */
    public OptionalDouble find(Term term) {
        return step(term).stream().mapToDouble(Step::value).findFirst();
    }

    /** Returns how a term came about, or nothing if the description lacks what it needs. */
    public Optional<Step> step(Term term) {
        return Optional.ofNullable(steps.get(term));
    }

    /** Returns the row of table 10.12 that was used, or nothing if Ym was given. */
    public Optional<DefaultYm> defaultYm() {
        return cattle.get(Trait.YM).isPresent() ? Optional.empty() : Optional.of(DefaultYm.of(cattle, guidelines));
    }

    private void netEnergy() {
        double weight = cattle.amount(Trait.BODY_WEIGHT);
        double milk = cattle.amount(Trait.MILK);
        double gain = cattle.amount(Trait.WEIGHT_GAIN);
        double outside = cattle.amount(Trait.PASTURE) / 100;
        double cf = milk > 0 ? 0.386 : cattle.kind() == Kind.BULL ? 0.370 : 0.322;
        double ca = (1 - outside) * cattle.feeding().activity() + outside * Feeding.PASTURE.activity();
        double c = cattle.kind().growthCoefficient();

        double maintenance = cf * Math.pow(weight, 0.75);
        double activity = ca * maintenance;
        double maturity = gain == 0 ? 0 : weight / (c * cattle.amount(Trait.MATURE_WEIGHT));
        double growth = 22.02 * Math.pow(maturity, 0.75) * Math.pow(gain, 1.097);
        double lactation = milk * (1.47 + 0.40 * cattle.amount(Trait.MILK_FAT));
        double work = 0.10 * maintenance * cattle.amount(Trait.WORK);
        double pregnancy = 0.10 * maintenance * cattle.amount(Trait.PREGNANT) / 100;

        List<Term> upkeep = List.of(Term.MAINTENANCE);
        put(Term.MAINTENANCE, maintenance, number(cf) + " x weight^0.75", List.of(), Trait.BODY_WEIGHT);
        put(Term.ACTIVITY, activity, number(ca) + " x maintenance", upkeep, Trait.PASTURE);
        put(
                Term.GROWTH,
                growth,
                "22.02 x (weight / (" + number(c) + " x mature weight))^0.75 x gain^1.097",
                List.of(),
                Trait.BODY_WEIGHT,
                Trait.MATURE_WEIGHT,
                Trait.WEIGHT_GAIN);
        put(Term.LACTATION, lactation, "milk x (1.47 + 0.40 x fat)", List.of(), Trait.MILK, Trait.MILK_FAT);
        put(Term.WORK, work, "0.10 x maintenance x hours", upkeep, Trait.WORK);
        put(Term.PREGNANCY, pregnancy, "0.10 x maintenance x pregnant share", upkeep, Trait.PREGNANT);
    }

    private void grossEnergy() {
        double de = cattle.amount(Trait.DIGESTIBILITY);
        List<Term> upkeep = List.of(Term.MAINTENANCE, Term.ACTIVITY, Term.LACTATION, Term.WORK, Term.PREGNANCY);

        double rem = 1.123 - 4.092e-3 * de + 1.126e-5 * de * de - 25.4 / de;
        double reg = 1.164 - 5.160e-3 * de + 1.308e-5 * de * de - 37.4 / de;
        double energy = (upkeep.stream().mapToDouble(this::value).sum() / rem + value(Term.GROWTH) / reg) / (de / 100);

        put(Term.REM, rem, "1.123 - 4.092e-3 DE + 1.126e-5 DE^2 - 25.4 / DE", List.of(), Trait.DIGESTIBILITY);
        put(Term.REG, reg, "1.164 - 5.160e-3 DE + 1.308e-5 DE^2 - 37.4 / DE", List.of(), Trait.DIGESTIBILITY);
        put(
                Term.GROSS_ENERGY,
                energy,
                "((maintenance + activity + milk + work + pregnancy) / REM + growth / REG) / digestibility",
                List.copyOf(steps.keySet()),
                Trait.DIGESTIBILITY);
        put(Term.INTAKE, energy / FEED_ENERGY, "gross energy / 18.45", List.of(Term.GROSS_ENERGY));
    }

    private void entericMethane() {
        defaultYm()
                .ifPresentOrElse(
                        ym -> put(
                                Term.YM,
                                ym.percent(),
                                "the default for " + ym.row(),
                                List.of(),
                                Trait.MILK,
                                Trait.NDF,
                                Trait.DIGESTIBILITY),
                        () -> put(Term.YM, cattle.amount(Trait.YM), "as given", List.of(), Trait.YM));
        double methane = value(Term.GROSS_ENERGY) * value(Term.YM) / 100 * DAYS / 55.65;
        put(Term.ENTERIC_METHANE, methane, "gross energy x Ym x 365 / 55.65", List.of(Term.GROSS_ENERGY, Term.YM));
    }

    private void manure() {
        double urine = cattle.feeding() == Feeding.FEEDLOT ? 0.02 : 0.04;
        double ash = cattle.get(Trait.ASH).orElse(USUAL_ASH) / 100;
        double solids = value(Term.INTAKE) * (1 - cattle.amount(Trait.DIGESTIBILITY) / 100 + urine) * (1 - ash);
        put(
                Term.VOLATILE_SOLIDS,
                solids,
                "gross energy x (1 - digestibility + " + number(urine) + ") x (1 - " + number(ash) + ") / 18.45",
                List.of(Term.GROSS_ENERGY),
                Trait.DIGESTIBILITY,
                Trait.ASH);
        if (cattle.get(Trait.B0).isPresent() && cattle.get(Trait.MCF).isPresent()) {
            double methane = solids * DAYS * cattle.amount(Trait.B0) * METHANE_DENSITY * cattle.amount(Trait.MCF) / 100;
            put(
                    Term.MANURE_METHANE,
                    methane,
                    "volatile solids x 365 x B0 x 0.67 x MCF",
                    List.of(Term.VOLATILE_SOLIDS),
                    Trait.B0,
                    Trait.MCF);
        }
    }

    private void nitrogen() {
        double protein = cattle.get(Trait.MILK_PROTEIN).orElse(1.9 + 0.4 * cattle.amount(Trait.MILK_FAT));
        double inMilk = cattle.amount(Trait.MILK) * protein / 100 / 6.38;
        double inGrowth = (268 * cattle.amount(Trait.WEIGHT_GAIN) - 7.03 * value(Term.GROWTH)) / 1000 / 6.25;
        double retained = (inMilk + inGrowth) * DAYS;
        boolean measured = cattle.get(Trait.MILK_PROTEIN).isPresent();
        put(
                Term.N_RETENTION,
                retained,
                "(milk x " + (measured ? "protein" : "(1.9 + 0.4 x fat)%")
                        + " / 6.38 + (268 x gain - 7.03 x growth) / 6250) x 365",
                List.of(Term.GROWTH),
                Trait.MILK,
                measured ? Trait.MILK_PROTEIN : Trait.MILK_FAT,
                Trait.WEIGHT_GAIN);
        if (cattle.get(Trait.CRUDE_PROTEIN).isEmpty()) {
            return;
        }
        double eaten = value(Term.INTAKE) * cattle.amount(Trait.CRUDE_PROTEIN) / 100 / 6.25 * DAYS;
        put(
                Term.N_INTAKE,
                eaten,
                "gross energy / 18.45 x crude protein / 6.25 x 365",
                List.of(Term.GROSS_ENERGY),
                Trait.CRUDE_PROTEIN);
        if (eaten > retained) {
            put(Term.N_EXCRETION, eaten - retained, "intake - retention", List.of(Term.N_INTAKE, Term.N_RETENTION));
        }
    }

    private void put(Term term, double value, String formula, List<Term> terms, Trait... traits) {
        List<Trait> given = List.of(traits).stream()
                .filter(trait -> cattle.get(trait).isPresent())
                .toList();
        steps.put(term, new Step(value, formula, terms, given));
    }
}
