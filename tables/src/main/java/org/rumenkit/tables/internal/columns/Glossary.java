package org.rumenkit.tables.internal.columns;

import java.util.List;
import java.util.stream.Stream;

/** Dutch and other usual headings of the columns that many tables have. They hold for a plugin's tables too. */
final class Glossary {
    /** A heading for a quantity in another form, and the factor that turns its values into the column's. */
    record Form(String heading, double factor) {}

    /** Grams of NO3 for a gram of its nitrogen, from the molar masses. */
    private static final double NITRATE_PER_NITROGEN = 62.004 / 14.007;

    private Glossary() {}

    /** The other forms in which laboratories give a quantity. */
    static List<Form> forms(String quantity) {
        return switch (quantity) {
            case "nitrate" ->
                Stream.of("nitrate n", "nitrate nitrogen", "no3 n", "n no3", "nitraat n", "nitraatstikstof")
                        .map(heading -> new Form(heading, NITRATE_PER_NITROGEN))
                        .toList();
            case "sugar" -> List.of(new Form("wsc", 1), new Form("water soluble carbohydrates", 1));
            default -> List.of();
        };
    }

    /** Whether a word is spelt nearly as a column is, but means another thing. */
    static boolean isFalseFriend(String word) {
        return List.of("nitrite", "nitriet", "adfom", "aadf").contains(word);
    }

    /** Whether a word after a column's name leaves the quantity the same. */
    static boolean isFiller(String word) {
        return List.of(
                        "content",
                        "gehalte",
                        "concentration",
                        "concentratie",
                        "value",
                        "waarde",
                        "name",
                        "naam",
                        "mean",
                        "average",
                        "avg",
                        "gemiddeld",
                        "analysed",
                        "analyzed")
                .contains(word);
    }

    /** The other headings for a column's name without its unit. */
    static List<String> of(String quantity) {
        return switch (quantity) {
            case "year" -> List.of("jaar");
            case "region" -> List.of("regio");
            case "season" -> List.of("seizoen");
            case "period" -> List.of("periode");
            case "source" -> List.of("bron");
            case "note" -> List.of("opmerking", "opmerkingen", "toelichting", "notes");
            case "assumed" -> List.of("aangenomen");
            case "diet" -> List.of("rantsoen", "ration", "dieet", "rantsoennaam", "diet name");
            case "feed" ->
                List.of("voer", "voeder", "voedermiddel", "voermiddel", "voersoort", "feedstuff", "ingredient");
            case "aliases" -> List.of("synoniemen", "andere namen");
            case "dmi" -> List.of("dry matter intake", "dm intake", "ds opname", "drogestofopname", "opname ds", "dso");
            case "share" -> List.of("aandeel", "inclusion");
            case "milk" -> List.of("melk", "melkgift", "melkproductie", "milk yield");
            case "milk_fat" -> List.of("melkvet");
            case "milk_protein" -> List.of("melkeiwit");
            case "fpcm" -> List.of("meetmelk");
            case "cows" -> List.of("koeien", "melkkoeien", "aantal koeien");
            case "study" -> List.of("proef", "studie", "trial");
            case "control" -> List.of("controle");
            case "observed" -> List.of("gemeten", "waargenomen", "measured");
            case "start" -> List.of("begin", "begintijd", "starttijd", "start time");
            case "end" -> List.of("eind", "einde", "eindtijd", "end time");
            case "input" -> List.of("invoer");
            case "value" -> List.of("waarde");
            case "unit" -> List.of("eenheid");
            case "standard_error" -> List.of("standaardfout");
            case "category" -> List.of("categorie", "diercategorie");
            case "head" -> List.of("aantal dieren", "dieren", "aantal", "animals");
            case "group" -> List.of("groep");
            case "crop" -> List.of("gewas");
            case "area" -> List.of("oppervlakte", "areaal");
            case "soil" -> List.of("grondsoort", "bodem");
            case "manure" -> List.of("mest", "mestsoort");
            case "nitrogen" -> List.of("stikstof");
            case "phosphate" -> List.of("fosfaat");
            case "system" -> List.of("systeem", "stalsysteem");
            case "technique" -> List.of("techniek");
            case "grazing" -> List.of("beweiding", "weidegang");
            case "destination" -> List.of("bestemming");
            default -> List.of();
        };
    }
}
