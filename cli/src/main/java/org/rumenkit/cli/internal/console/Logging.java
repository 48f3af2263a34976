package org.rumenkit.cli.internal.console;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.io.PrintWriter;
import org.slf4j.LoggerFactory;

/** Keeps Logback silent until --verbose. Logback finds this class as a service, and then looks for no XML. */
public final class Logging extends ContextAwareBase implements Configurator {
    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    static void start(PrintWriter errors) {
        long start = System.nanoTime();
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                long milliseconds = (System.nanoTime() - start) / 1_000_000;
                errors.println("[" + milliseconds + " ms] " + event.getFormattedMessage());
                if (event.getThrowableProxy() != null) {
                    errors.println(ThrowableProxyUtil.asString(event.getThrowableProxy()));
                }
            }
        };
        Logger root = root();
        appender.setContext(root.getLoggerContext());
        appender.start();
        root.addAppender(appender);
        root.setLevel(Level.DEBUG);
    }

    static void stop() {
        root().setLevel(Level.OFF);
        root().detachAndStopAllAppenders();
    }

    private static Logger root() {
        return (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    }
}
