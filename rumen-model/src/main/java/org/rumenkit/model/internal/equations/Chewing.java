package org.rumenkit.model.internal.equations;

import org.rumenkit.model.internal.algebra.Expr;

/** How long the cow chews. Chewing brings saliva, and the coarse fibre that causes it stirs the rumen. */
final class Chewing {
    static final Constants CONSTANTS = Constants.table("""
            parameter      | value | unit    | min | max  | source  | meaning
            fine_fibre     | 0.05  | ratio   | 0   | 1    | assumed | Chewing on the NDF of a diet without roughage, relative to that of roughage alone
            chewing_time   | 1     | h/kg DM | 0.5 | 2    | assumed | Top time spent eating and ruminating
            chewing_fibre  | 200   | g/kg DM | 20  | 2000 | assumed | Effective NDF that gives half that time
            usual_chewing  | 0.6   | h/kg DM | 0.3 | 1    | assumed | Chewing at which neither saliva nor mixing moves the pH
            chewing_mixing | 0.07  | d/h     | 0   | 0.3  | assumed | Log rise of VFA absorption with chewing
            """);

    private static final Expr FINE_FIBRE = CONSTANTS.get("fine_fibre");
    private static final Expr CHEWING_TIME = CONSTANTS.get("chewing_time");
    private static final Expr CHEWING_FIBRE = CONSTANTS.get("chewing_fibre");
    private static final Expr USUAL_CHEWING = CONSTANTS.get("usual_chewing");
    private static final Expr CHEWING_MIXING = CONSTANTS.get("chewing_mixing");

    /** Hours a day. */
    final Expr hours;
    /** The hours that are usual at this intake. */
    final Expr usualHours;
    /** How fast acids reach the rumen wall; 1 with the usual hours. */
    final Expr mixing;

    Chewing(Ration ration) {
        Expr coarse = ration.roughage.times(ration.relativeChewing);
        Expr effectiveFibre =
                ration.fibre.times(FINE_FIBRE.plus(FINE_FIBRE.complement().times(coarse)));
        hours = CHEWING_TIME.times(effectiveFibre.saturating(CHEWING_FIBRE)).times(ration.intake);
        usualHours = USUAL_CHEWING.times(ration.intake);
        mixing = CHEWING_MIXING.times(hours.minus(usualHours)).exp();
    }
}
