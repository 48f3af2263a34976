package org.rumenkit.cli;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Starts each test on a fresh diet page, and fails it for an error in the console or a request to the outside. */
abstract class OnDietPage extends InBrowser {
    @BeforeEach
    void open() {
        browser.setWidth(1366);
        browser.open(workbench.address().toString());
        browser.settle();
    }

    @AfterEach
    void noConsoleErrorAndNoOutsideRequest() {
        browser.script("localStorage.clear()");
        browser.assertQuiet(workbench.address().toString());
    }
}
