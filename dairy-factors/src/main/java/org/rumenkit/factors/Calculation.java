package org.rumenkit.factors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.Fault;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.messages.Words;

/** Turns herds into factors: by the model, by the three-year fallback, and weighted for the nation. */
final class Calculation {
    static final int FALLBACK_YEARS = 3;

    private final RumenModel model;
    private final DairyData data;
    private final Map<RegionYear, Optional<Factor>> done = new HashMap<>();
    private final Map<RegionYear, String> failures = new HashMap<>();
    private final Set<Fault> faults = new LinkedHashSet<>();

    Calculation(RumenModel model, DairyData data) {
        this.model = model;
        this.data = data;
    }

    Factors run(List<Integer> years) {
        List<Factor> rows = new ArrayList<>();
        List<String> omissions = new ArrayList<>();
        for (int year : years) {
            List<Factor> regions = new ArrayList<>();
            List<String> missing = data.missingRegions(year);
            List<Herd> herds = data.herds(year);
            for (Herd herd : herds) {
                factor(herd)
                        .ifPresentOrElse(
                                regions::add,
                                () -> omissions.add(herd.key() + " has no result: " + failures.get(herd.key())));
            }
            rows.addAll(regions);
            String noNation = year + " " + Factor.NATION + " has no result: ";
            if (!missing.isEmpty()) {
                omissions.add(noNation + HerdTable.FILE + " lacks " + Words.list(missing)
                        + " in that year. Add a row, with 0 cows for a region that has none.");
            } else if (regions.size() < herds.size()) {
                omissions.add(noNation + "it needs that of every region.");
            } else if (!regions.isEmpty()) {
                rows.add(nation(year, regions));
            }
        }
        if (!faults.isEmpty()) {
            throw new TableException(List.copyOf(faults));
        }
        return new Factors(rows, omissions);
    }

    private Optional<Factor> factor(Herd herd) {
        Optional<Factor> factor = done.get(herd.key());
        if (factor == null) {
            factor = herd.diet().isPresent() ? simulate(herd, herd.diet().get()) : fallBack(herd);
            done.put(herd.key(), factor);
        }
        return factor;
    }

    private Optional<Factor> simulate(Herd herd, Diet diet) {
        List<Factor.Group> groups = new ArrayList<>();
        data.diets(herd).forEach((eaten, share) -> groups.add(new Factor.Group(share, model.simulate(eaten))));
        double methane = 0;
        double energy = 0;
        for (Factor.Group group : groups) {
            Prediction prediction = group.prediction();
            if (prediction.failure().isPresent()) {
                failures.put(herd.key(), prediction.failure().get());
                return Optional.empty();
            }
            methane += group.share() / 100 * prediction.emissionFactor();
            energy += group.share() / 100 * prediction.get(Quantity.GROSS_ENERGY) * Herd.DAYS;
        }
        Dose dose = data.inputs(herd).dosing().map(Dose::of).orElseGet(() -> Dose.in(diet));
        return Optional.of(of(herd, methane, energy, herd.assumedShares(), groups, Optional.of(dose)));
    }

    /** Protocol 0067 for NIR 2010, section 2.2. */
    private Optional<Factor> fallBack(Herd herd) {
        List<Factor> before = new ArrayList<>();
        for (int year = herd.year() - FALLBACK_YEARS; year < herd.year(); year++) {
            RegionYear place = new RegionYear(year, herd.region());
            Optional<Herd> earlier = data.herd(place);
            if (earlier.isEmpty()) {
                faults.add(data.fault(
                        herd,
                        herd.key() + " has no ration, and the three-year fallback lacks " + place
                                + ". Add the ration to " + RationTable.FILE + ", or give the three years before."));
            }
            Optional<Factor> factor = earlier.flatMap(this::factor);
            if (factor.isEmpty()) {
                failures.put(herd.key(), "its fallback needs that of " + place + ".");
                return Optional.empty();
            }
            before.add(factor.get());
        }
        double energy = herd.intake() * sum(before, factor -> factor.grossEnergy() / factor.intake()) / FALLBACK_YEARS;
        double methane = energy * sum(before, Factor::ym) / FALLBACK_YEARS / 100 / Factor.METHANE_ENERGY;
        return Optional.of(of(
                herd, methane, energy, before.stream().anyMatch(Factor::assumedShares), List.of(), Optional.empty()));
    }

    private static Factor of(
            Herd herd, double methane, double energy, boolean assumed, List<Factor.Group> groups, Optional<Dose> dose) {
        return new Factor(
                herd.year(),
                herd.region(),
                herd.cows(),
                herd.intake(),
                herd.correctedMilk(),
                methane,
                energy,
                groups.isEmpty() ? Factor.Basis.FALLBACK : Factor.Basis.MODEL,
                assumed,
                groups.stream()
                        .filter(group -> group.share() == 100)
                        .map(Factor.Group::prediction)
                        .findFirst(),
                groups,
                dose);
    }

    private static Factor nation(int year, List<Factor> regions) {
        double milk = perCow(regions, region -> region.correctedMilk().orElse(Double.NaN));
        boolean simulated = regions.stream().allMatch(region -> region.basis() == Factor.Basis.MODEL);
        return new Factor(
                year,
                Factor.NATION,
                sum(regions, Factor::cows),
                perCow(regions, Factor::intake),
                Double.isNaN(milk) ? OptionalDouble.empty() : OptionalDouble.of(milk),
                perCow(regions, Factor::emissionFactor),
                perCow(regions, Factor::grossEnergy),
                simulated ? Factor.Basis.MODEL : Factor.Basis.FALLBACK,
                regions.stream().anyMatch(Factor::assumedShares),
                Optional.empty(),
                List.of(),
                simulated ? Optional.of(Dose.mean(regions)) : Optional.empty());
    }

    private static double perCow(List<Factor> regions, ToDoubleFunction<Factor> value) {
        return sum(regions, region -> region.cows() * value.applyAsDouble(region)) / sum(regions, Factor::cows);
    }

    private static double sum(List<Factor> factors, ToDoubleFunction<Factor> value) {
        return factors.stream().mapToDouble(value).sum();
    }
}
