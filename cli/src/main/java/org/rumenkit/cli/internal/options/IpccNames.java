package org.rumenkit.cli.internal.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rumenkit.ipcc.Guidelines;
import org.rumenkit.ipcc.Setting;
import org.rumenkit.ipcc.Setting.Region;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;

/** Reads the options that name an edition of the IPCC guidelines or one of its regions. */
public final class IpccNames {
    private IpccNames() {}

    /** Returns that of 2019 if none is named. */
    public static Guidelines edition(@Nullable String year) {
        return year == null
                ? Guidelines.IPCC_2019
                : Guidelines.named(year)
                        .orElseThrow(
                                () -> new BadInputException("--guidelines is \"" + year + "\". Use 2006 or 2019."));
    }

    public static Optional<Region> region(String option, @Nullable String typed) {
        return Optional.ofNullable(typed)
                .map(name -> Setting.named(Region.class, name)
                        .orElseThrow(() -> new BadInputException(option + " is " + Words.quote(name) + ". Use one of: "
                                + String.join(", ", Setting.words(Region.class)) + ".")));
    }
}
