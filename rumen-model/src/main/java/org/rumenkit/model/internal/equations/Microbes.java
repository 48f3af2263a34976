package org.rumenkit.model.internal.equations;

import static org.rumenkit.model.internal.equations.Substance.AMINO_ACIDS;
import static org.rumenkit.model.internal.equations.Substance.AMMONIA;
import static org.rumenkit.model.internal.equations.Substance.HYDROGEN;
import static org.rumenkit.model.internal.equations.Substance.STARCH_HEXOSE;

import org.rumenkit.model.internal.algebra.Expr;

/** One group of microbes: how it grows and dies, and how much it ferments to do so. Rates are in mol/d. */
final class Microbes {
    static final Constants CONSTANTS = Constants.table("""
            parameter                             | value   | unit      | min       | max     | source     | meaning
            growth_on_ammonia                     | 6       | 1/d       | 3         | 24      | assumed    | Top growth rate on ammonia
            growth_ammonia_affinity               | 0.00135 | mol/L     | 0.0003375 | 0.0054  | van Lingen | Ammonia that halves growth on it
            growth_on_ammonia_hexose_affinity     | 0.0159  | mol/L     | 0.00159   | 0.159   | assumed    | Hexose that halves growth on ammonia
            growth_on_ammonia_hydrogen            | 0.41    | mol/kg    | 0.1025    | 1.64    | van Lingen | H2 used per microbes grown on ammonia
            hexose_per_growth_on_ammonia          | 0.9     | mol/mol   | 0.5       | 2.5     | assumed    | Hexose fermented per cell grown on ammonia
            growth_on_amino_acids                 | 8       | 1/d       | 3         | 24      | assumed    | Top growth rate on amino acids
            growth_amino_acid_affinity            | 0.0224  | mol/L     | 0.0056    | 0.0896  | van Lingen | Amino acids that halve growth on them
            growth_on_amino_acids_hexose_affinity | 0.0248  | mol/L     | 0.00248   | 0.248   | assumed    | Hexose that halves growth on amino acids
            growth_on_amino_acids_hydrogen        | 0.58    | mol/kg    | 0.145     | 2.32    | van Lingen | H2 made per microbes grown on amino acids
            hexose_per_growth_on_amino_acids      | 0.7     | mol/mol   | 0.4       | 2.5     | assumed    | Hexose fermented per cell grown on amino acids
            spilling                              | 8       | mol/mol/d | 2         | 60      | assumed    | Top rate of hexose fermented without growth
            spilling_hexose_affinity              | 0.055   | mol/L     | 0.01375   | 0.22    | van Lingen | Hexose that halves fermentation without growth
            spilling_ammonia_inhibition           | 0.00861 | mol/L     | 0.0021525 | 0.03444 | van Lingen | Ammonia that halves fermentation without growth
            spilling_amino_acid_inhibition        | 0.01465 | mol/L     | 0.0036625 | 0.0586  | van Lingen | Amino acids that halve fermentation without growth
            deamination                           | 3       | mol/mol/d | 0.5       | 30      | assumed    | Top rate of amino acid fermentation
            deamination_affinity                  | 0.0289  | mol/L     | 0.00289   | 0.289   | assumed    | Amino acids that halve their own fermentation
            deamination_hexose_inhibition         | 0.0165  | mol/L     | 0.00165   | 0.165   | assumed    | Hexose that halves amino acid fermentation
            """);

    private static final Expr GROWTH_ON_AMMONIA = CONSTANTS.get("growth_on_ammonia");
    private static final Expr GROWTH_AMMONIA_AFFINITY = CONSTANTS.get("growth_ammonia_affinity");
    private static final Expr GROWTH_ON_AMMONIA_HEXOSE_AFFINITY = CONSTANTS.get("growth_on_ammonia_hexose_affinity");
    private static final Expr GROWTH_ON_AMMONIA_HYDROGEN = CONSTANTS.get("growth_on_ammonia_hydrogen");
    private static final Expr HEXOSE_PER_GROWTH_ON_AMMONIA = CONSTANTS.get("hexose_per_growth_on_ammonia");
    private static final Expr GROWTH_ON_AMINO_ACIDS = CONSTANTS.get("growth_on_amino_acids");
    private static final Expr GROWTH_AMINO_ACID_AFFINITY = CONSTANTS.get("growth_amino_acid_affinity");
    private static final Expr GROWTH_ON_AMINO_ACIDS_HEXOSE_AFFINITY =
            CONSTANTS.get("growth_on_amino_acids_hexose_affinity");
    private static final Expr GROWTH_ON_AMINO_ACIDS_HYDROGEN = CONSTANTS.get("growth_on_amino_acids_hydrogen");
    private static final Expr HEXOSE_PER_GROWTH_ON_AMINO_ACIDS = CONSTANTS.get("hexose_per_growth_on_amino_acids");
    private static final Expr SPILLING = CONSTANTS.get("spilling");
    private static final Expr SPILLING_HEXOSE_AFFINITY = CONSTANTS.get("spilling_hexose_affinity");
    private static final Expr SPILLING_AMMONIA_INHIBITION = CONSTANTS.get("spilling_ammonia_inhibition");
    private static final Expr SPILLING_AMINO_ACID_INHIBITION = CONSTANTS.get("spilling_amino_acid_inhibition");
    private static final Expr DEAMINATION = CONSTANTS.get("deamination");
    private static final Expr DEAMINATION_AFFINITY = CONSTANTS.get("deamination_affinity");
    private static final Expr DEAMINATION_HEXOSE_INHIBITION = CONSTANTS.get("deamination_hexose_inhibition");

    /** Hexose fermented, with and without growth. */
    final Expr hexoseFermented;

    final Expr aminoAcidsFermented;
    /** Hexose set free by lysis and predation. */
    final Expr hexoseFreed;

    final Reaction growthOnAmmonia;
    final Reaction growthOnAminoAcids;

    private final Compartment gut;
    private final Substance cells;
    private final Substance hexose;

    Microbes(Compartment gut, Substance cells, Substance hexose, Conditions conditions) {
        this.gut = gut;
        this.cells = cells;
        this.hexose = hexose;

        Expr onAmmonia = uptake(
                GROWTH_ON_AMMONIA,
                shortOf(AMMONIA, GROWTH_AMMONIA_AFFINITY),
                shortOf(hexose, GROWTH_ON_AMMONIA_HEXOSE_AFFINITY));
        Expr onAminoAcids = uptake(
                GROWTH_ON_AMINO_ACIDS,
                shortOf(AMINO_ACIDS, GROWTH_AMINO_ACID_AFFINITY),
                shortOf(hexose, GROWTH_ON_AMINO_ACIDS_HEXOSE_AFFINITY));
        growthOnAmmonia = grow("ammonia", onAmmonia, AMMONIA, GROWTH_ON_AMMONIA_HYDROGEN.negate());
        growthOnAminoAcids = grow("amino acids", onAminoAcids, AMINO_ACIDS, GROWTH_ON_AMINO_ACIDS_HYDROGEN);

        // Maintenance and energy spilling, which rises when nitrogen is too scarce to grow on.
        Expr withoutGrowth = uptake(
                SPILLING,
                shortOf(hexose, SPILLING_HEXOSE_AFFINITY),
                checkedBy(AMMONIA, SPILLING_AMMONIA_INHIBITION),
                checkedBy(AMINO_ACIDS, SPILLING_AMINO_ACID_INHIBITION));
        hexoseFermented = Expr.sum(
                onAmmonia.times(HEXOSE_PER_GROWTH_ON_AMMONIA),
                onAminoAcids.times(HEXOSE_PER_GROWTH_ON_AMINO_ACIDS),
                withoutGrowth);
        aminoAcidsFermented = uptake(
                DEAMINATION,
                shortOf(AMINO_ACIDS, DEAMINATION_AFFINITY),
                checkedBy(hexose, DEAMINATION_HEXOSE_INHIBITION));

        Reaction lysis = gut.react("lysis of " + cells, conditions.lysis().times(gut.amount(cells)));
        hexoseFreed = breakDown(lysis, cells).flow(STARCH_HEXOSE);
    }

    /** Completes a reaction in which cells fall apart into amino acids and, for the other electrons, hexose. */
    static Reaction breakDown(Reaction reaction, Substance cells) {
        double aminoAcids = cells.formula.nitrogen() / AMINO_ACIDS.formula.nitrogen();
        double electronsLeft = cells.electrons() - aminoAcids * AMINO_ACIDS.electrons();
        return reaction.uses(cells, 1)
                .makes(AMINO_ACIDS, aminoAcids)
                .makes(STARCH_HEXOSE, electronsLeft / STARCH_HEXOSE.electrons());
    }

    /** Builds a mol of cells from a source of nitrogen, and from as much hexose as closes the electron balance. */
    private Reaction grow(String on, Expr rate, Substance nitrogenSource, Expr hydrogenPerKg) {
        double source = cells.formula.nitrogen() / nitrogenSource.formula.nitrogen();
        Expr hydrogen = hydrogenPerKg.times(cells.mass() / 1000);
        Expr electronsNeeded =
                hydrogen.times(HYDROGEN.electrons()).plus(cells.electrons() - source * nitrogenSource.electrons());
        return gut.react("growth of " + cells + " on " + on, rate)
                .uses(nitrogenSource, source)
                .uses(hexose, electronsNeeded.over(hexose.electrons()))
                .makes(cells, 1)
                .makes(HYDROGEN, hydrogen);
    }

    /** The rate law of all microbial uptake: top rate times microbes, over one plus what holds it back. */
    private Expr uptake(Expr top, Expr... checks) {
        return top.times(gut.amount(cells).over(Expr.sum(checks).plus(1)));
    }

    private Expr shortOf(Substance substrate, Expr affinity) {
        return affinity.over(gut.concentration(substrate));
    }

    private Expr checkedBy(Substance inhibitor, Expr constant) {
        return gut.concentration(inhibitor).over(constant);
    }
}
