package org.rumenkit.barn;

import java.util.List;
import org.hipparchus.stat.regression.SimpleRegression;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;

/**
 * A line of table 15: ammonia against ventilation on days of one temperature class or season. It describes the report's
 * 15 barns, and is no part of a measurement.
 */
public final class VentilationRelation {
    private static final Column DAYS = Column.text("days");
    private static final Column FROM = Column.number("from_c");
    private static final Column BELOW = Column.number("below_c");
    private static final Column MONTH = Column.number("first_month");
    private static final Column SLOPE = Column.number("slope");
    private static final Column INTERCEPT = Column.number("intercept");
    private static final List<VentilationRelation> ALL =
            Bundled.rows("barn/barn-ventilation.csv", DAYS, FROM, BELOW, MONTH, SLOPE, INTERCEPT).stream()
                    .map(VentilationRelation::new)
                    .toList();

    /**
     * A straight line, in kg NH3 per livestock unit per year.
     *
     * @param slope per 1,000 m³ per animal per hour
     * @param intercept at no ventilation
     */
    public record Line(double slope, double intercept) {
        /** Returns the ammonia at a ventilation in m³ per animal per hour. */
        public double at(double ventilation) {
            return slope * ventilation / 1000 + intercept;
        }
    }

    private final Row row;

    private VentilationRelation(Row row) {
        this.row = row;
    }

    /** Returns the five temperature classes and then the four seasons. */
    public static List<VentilationRelation> all() {
        return ALL;
    }

    /** Returns what the line of a day's temperature gives, kg NH3 per livestock unit per year; NaN without ventilation. */
    public static double expected(BarnDay day) {
        return ALL.stream()
                .filter(relation -> !relation.row.has(MONTH) && relation.holds(day))
                .mapToDouble(relation -> relation.published().at(day.ventilationPerAnimal()))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Returns the name of the class or season. */
    public String name() {
        return row.text(DAYS);
    }

    /** Returns the report's line. */
    public Line published() {
        return new Line(row.number(SLOPE), row.number(INTERCEPT));
    }

    /** Returns the days of a period that are of this class or season and valid for ammonia. */
    public List<BarnDay> days(Period period) {
        return period.valid(Gas.NH3).filter(this::holds).toList();
    }

    /** Returns the least-squares line through those days; NaN with fewer than three, or with one ventilation. */
    public Line fit(Period period) {
        SimpleRegression line = new SimpleRegression();
        days(period).forEach(day -> line.addData(day.ventilationPerAnimal() / 1000, day.perLivestockUnit(Gas.NH3)));
        return line.getN() < 3 || line.getXSumSquares() < 1e-12
                ? new Line(Double.NaN, Double.NaN)
                : new Line(line.getSlope(), line.getIntercept());
    }

    private boolean holds(BarnDay day) {
        return row.has(MONTH)
                ? Math.floorMod(day.date().getMonthValue() - (int) row.number(MONTH), 12) < 3
                : day.temperature() >= row.number(FROM, Double.NEGATIVE_INFINITY)
                        && day.temperature() < row.number(BELOW, Double.POSITIVE_INFINITY);
    }
}
