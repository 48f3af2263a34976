package org.rumenkit.model.internal.equations;

import org.rumenkit.model.internal.algebra.Expr;

/** How fast each fraction leaves the rumen, per day. */
final class Passage {
    static final Constants CONSTANTS = Constants.table("""
            parameter              | value | unit            | min | max  | source     | meaning
            solid_passage          | 0.57  | 1/d             | 0.2 | 1.2  | Vivares    | Passage of solids at zero intake
            solid_passage_slope    | 0.017 | 1/d per kg DM/d | 0   | 0.05 | Vivares    | Rise of solid passage with intake
            soft_fibre_passage     | 1     | ratio           | 0   | 3    | assumed    | Log rise of solid passage per unit fall in the diet's relative chewing
            fluid_passage          | 0.97  | 1/d             | 0.4 | 2.5  | Vivares    | Passage of fluid at zero intake
            fluid_passage_slope    | 0.116 | 1/d per kg DM/d | 0   | 0.2  | Vivares    | Rise of fluid passage with intake
            fibre_passage          | 0.7   | ratio           | 0.3 | 1.2  | assumed    | Passage of fibre relative to other solids
            amylolytic_with_solids | 0.65  | ratio           | 0.2 | 1    | van Lingen | Amylolytic microbes that leave with solids
            amylolytic_with_fluid  | 0.15  | ratio           | 0   | 0.4  | van Lingen | Amylolytic microbes that leave with fluid
            """);

    private static final Expr SOLID_PASSAGE = CONSTANTS.get("solid_passage");
    private static final Expr SOLID_PASSAGE_SLOPE = CONSTANTS.get("solid_passage_slope");
    private static final Expr SOFT_FIBRE_PASSAGE = CONSTANTS.get("soft_fibre_passage");
    private static final Expr FLUID_PASSAGE = CONSTANTS.get("fluid_passage");
    private static final Expr FLUID_PASSAGE_SLOPE = CONSTANTS.get("fluid_passage_slope");
    private static final Expr FIBRE_PASSAGE = CONSTANTS.get("fibre_passage");
    private static final Expr AMYLOLYTIC_WITH_SOLIDS = CONSTANTS.get("amylolytic_with_solids");
    private static final Expr AMYLOLYTIC_WITH_FLUID = CONSTANTS.get("amylolytic_with_fluid");

    final Expr solids;
    final Expr fluid;
    final Expr fibre;
    final Expr amylolyticMicrobes;

    Passage(Ration ration) {
        // Soft fibre, as of fresh grass, breaks sooner and makes a mat that holds less back.
        Expr bySoftFibre = SOFT_FIBRE_PASSAGE.times(ration.softness).exp();
        solids = SOLID_PASSAGE.plus(SOLID_PASSAGE_SLOPE.times(ration.intake)).times(bySoftFibre);
        fluid = FLUID_PASSAGE.plus(FLUID_PASSAGE_SLOPE.times(ration.intake));
        // Fibre floats in the mat and is ruminated before it can leave.
        fibre = solids.times(FIBRE_PASSAGE);
        amylolyticMicrobes = solids.times(AMYLOLYTIC_WITH_SOLIDS).plus(fluid.times(AMYLOLYTIC_WITH_FLUID));
    }
}
