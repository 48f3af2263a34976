package org.rumenkit.experiment;

import java.util.ArrayList;
import java.util.List;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.Feed;
import org.rumenkit.diet.FeedProperty;
import org.rumenkit.model.ParameterSet;

/**
 * Gives each feed of a diet errors of its own, and then the mixture those that belong to a whole diet. A point holds
 * probabilities for each feed name after its values for the whole diet, so two diets that are given one point have the
 * same errors in the feeds that they share.
 */
final class FeedErrors implements Runs.Diets {
    private record Uncertain(Diet.Portion portion, Contents contents, int firstPlace, List<Quantiles> quantiles) {}

    private final Diet given;
    private final List<Spread> ofWhole;
    private final List<Spread> ofFeeds;
    private final Errors.Places placesOfWhole;
    private final int feedNames;
    private final List<Uncertain> portions = new ArrayList<>();

    /** Takes the names of all feeds in the diets that are compared. */
    FeedErrors(Diet given, List<Spread> spreads, List<String> names) {
        this.given = given;
        ofFeeds = spreads.stream().filter(FeedErrors::isOfFeed).toList();
        ofWhole = spreads.stream().filter(spread -> !isOfFeed(spread)).toList();
        placesOfWhole = new Errors.Places(inputs());
        feedNames = names.size();
        for (Diet.Portion portion : given.portions()) {
            if (portion.intake() > 0) {
                Feed feed = portion.feed();
                List<Quantiles> quantiles = ofFeeds.stream()
                        .map(spread -> spread.quantiles(feed.get(spread.input().property())))
                        .toList();
                portions.add(new Uncertain(
                        portion,
                        new Contents(feed),
                        ofWhole.size() + names.indexOf(feed.name()) * ofFeeds.size(),
                        quantiles));
            }
        }
    }

    /** A feed is roughage or it is not, so only a mixture's share is in doubt. */
    private static boolean isOfFeed(Spread spread) {
        Input input = spread.input();
        return input.isProperty() && input.kind() != Input.Kind.DOSE && input.property() != FeedProperty.ROUGHAGE;
    }

    /** Returns the inputs that the first values of a point are for. */
    List<Input> inputs() {
        return ofWhole.stream().map(Spread::input).toList();
    }

    /** Returns what turns a probability into each value of a point. */
    List<Quantiles> quantiles(ParameterSet parameters) {
        List<Quantiles> quantiles = new ArrayList<>();
        ofWhole.forEach(spread -> quantiles.add(spread.quantiles(spread.input().valueIn(given, parameters))));
        while (quantiles.size() < ofWhole.size() + feedNames * ofFeeds.size()) {
            quantiles.add(probability -> probability);
        }
        return quantiles;
    }

    @Override
    public Diet at(double[] values) {
        Diet.Builder mixture = Contents.like(given);
        for (Uncertain one : portions) {
            Contents contents = one.contents().copy();
            for (int i = 0; i < ofFeeds.size(); i++) {
                contents.set(
                        ofFeeds.get(i).input().property(),
                        one.quantiles().get(i).applyAsDouble(values[one.firstPlace() + i]));
            }
            contents.fitInKilogram();
            contents.fitProteinShares();
            mixture.add(
                    contents.toFeed(one.portion().feed().name()).build(),
                    one.portion().intake());
        }
        return new Errors(mixture.build(), placesOfWhole).at(values);
    }
}
