package org.rumenkit.ipcc;

import java.util.Arrays;
import java.util.Optional;

/** An edition of the IPCC guidelines for national greenhouse gas inventories. */
public enum Guidelines {
    /** The 2006 Guidelines. */
    IPCC_2006("2006"),
    /** The 2019 Refinement to the 2006 Guidelines. */
    IPCC_2019("2019");

    private final String year;

    Guidelines(String year) {
        this.year = year;
    }

    /** Returns the edition that users call "2006" or "2019", and nothing for any other word. */
    public static Optional<Guidelines> named(String year) {
        return Arrays.stream(values()).filter(each -> each.year.equals(year)).findFirst();
    }

    /** Returns "2006" or "2019". */
    public String year() {
        return year;
    }

    /** Returns the citation of a place in volume 4, such as "equation 10.16". */
    public String cite(String place) {
        return "IPCC " + year + ", vol. 4, " + place;
    }
}
