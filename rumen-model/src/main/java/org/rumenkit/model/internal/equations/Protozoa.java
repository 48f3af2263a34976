package org.rumenkit.model.internal.equations;

import org.rumenkit.model.internal.algebra.Expr;

/** Protozoa make acetate and butyrate, and no propionate. They are a share of the fermentation, not a pool. */
final class Protozoa {
    static final Constants CONSTANTS = Constants.table("""
            parameter        | value | unit    | min | max  | source  | meaning
            protozoa         | 0.3   | ratio   | 0   | 3    | assumed | Weight of protozoa against the makers of propionate, on silage without starch
            protozoa_starch  | 350   | g/kg DM | 50  | 1000 | assumed | Starch that halves the protozoa
            protozoa_washout | 3     | ratio   | 0   | 10   | assumed | Log fall of protozoa per unit fall in the diet's relative chewing
            """);

    private static final Expr PROTOZOA = CONSTANTS.get("protozoa");
    private static final Expr PROTOZOA_STARCH = CONSTANTS.get("protozoa_starch");
    private static final Expr PROTOZOA_WASHOUT = CONSTANTS.get("protozoa_washout");

    private Protozoa() {}

    /** Returns their weight. They grow slowly: on starch bacteria outgrow them, and without a firm mat they wash out. */
    static Expr of(Ration ration) {
        Expr outgrown = ration.starch.over(PROTOZOA_STARCH).squared().plus(1);
        Expr washedOut = PROTOZOA_WASHOUT.times(ration.softness).exp();
        return PROTOZOA.over(outgrown.times(washedOut));
    }
}
