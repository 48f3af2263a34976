package org.rumenkit.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rumenkit.experiment.Experiment;
import org.rumenkit.experiment.Interval;
import org.rumenkit.experiment.Tally;
import org.rumenkit.experiment.Uncertainty;
import org.rumenkit.model.Quantity;

/** Repeats {@link Calculation} sample by sample. All herds share a sample's errors, so none averages out. */
final class SampledFactors {
    /** Methane in kg and gross energy in MJ, per cow per year, with NaN for a lost sample. */
    private static final class Samples {
        final double[] methane;
        final double[] energy;
        final Map<RegionYear, Tally> tallies = new LinkedHashMap<>();

        Samples(double[] methane, double[] energy) {
            this.methane = methane;
            this.energy = energy;
        }

        double ym(int sample) {
            return 100 * methane[sample] * Factor.METHANE_ENERGY / energy[sample];
        }
    }

    private final DairyData data;
    private final Experiment experiment;
    private final int count;
    private final Map<RegionYear, Samples> recent = new HashMap<>();

    SampledFactors(DairyData data, Experiment experiment, int count) {
        this.data = data;
        this.experiment = experiment;
        this.count = count;
    }

    List<FactorUncertainty> run(Factors factors) {
        List<FactorUncertainty> rows = new ArrayList<>();
        for (Factor factor : factors.rows()) {
            recent.keySet().removeIf(place -> place.year() < factor.year() - Calculation.FALLBACK_YEARS);
            Samples samples =
                    factor.region().equals(Factor.NATION) ? nation(factor) : of(herd(factor.year(), factor.region()));
            double[] ym = new double[count];
            Arrays.setAll(ym, samples::ym);
            rows.add(new FactorUncertainty(
                    factor,
                    Interval.of(factor.emissionFactor(), samples.methane),
                    Interval.of(factor.ym(), ym),
                    samples.tallies.values().stream().reduce(Tally::plus).orElseThrow()));
        }
        return List.copyOf(rows);
    }

    private Herd herd(int year, String region) {
        return data.herd(new RegionYear(year, region)).orElseThrow();
    }

    private Samples of(Herd herd) {
        Samples samples = recent.get(herd.key());
        if (samples == null) {
            samples = herd.diet().isPresent() ? simulate(herd) : fallBack(herd);
            recent.put(herd.key(), samples);
        }
        return samples;
    }

    /** The experiment's seed gives dosed and undosed cows the same errors too. */
    private Samples simulate(Herd herd) {
        Samples samples = new Samples(new double[count], new double[count]);
        data.diets(herd).forEach((diet, share) -> {
            if (share > 0) {
                Uncertainty result =
                        experiment.uncertainty(diet, List.of(Quantity.EMISSION_FACTOR, Quantity.GROSS_ENERGY), count);
                double[] methane = result.samples(Quantity.EMISSION_FACTOR);
                double[] daily = result.samples(Quantity.GROSS_ENERGY);
                for (int i = 0; i < count; i++) {
                    samples.methane[i] += share / 100 * methane[i];
                    samples.energy[i] += share / 100 * daily[i] * Herd.DAYS;
                }
                samples.tallies.merge(herd.key(), result.tally(), Tally::plus);
            }
        });
        return samples;
    }

    /** Energy is divided by the recorded intake of the years before, which hands their intake error on to this year. */
    private Samples fallBack(Herd herd) {
        int years = Calculation.FALLBACK_YEARS;
        Samples samples = new Samples(new double[count], new double[count]);
        double[] ym = new double[count];
        for (int year = herd.year() - years; year < herd.year(); year++) {
            Herd earlier = herd(year, herd.region());
            Samples before = of(earlier);
            samples.tallies.putAll(before.tallies);
            for (int i = 0; i < count; i++) {
                samples.energy[i] += herd.intake() * before.energy[i] / earlier.intake() / years;
                ym[i] += before.ym(i) / years;
            }
        }
        Arrays.setAll(samples.methane, i -> samples.energy[i] * ym[i] / 100 / Factor.METHANE_ENERGY);
        return samples;
    }

    private Samples nation(Factor nation) {
        Samples samples = new Samples(new double[count], new double[count]);
        for (Herd herd : data.herds(nation.year())) {
            Samples region = of(herd);
            samples.tallies.putAll(region.tallies);
            double weight = herd.cows() / nation.cows();
            for (int i = 0; i < count; i++) {
                samples.methane[i] += weight * region.methane[i];
                samples.energy[i] += weight * region.energy[i];
            }
        }
        return samples;
    }
}
