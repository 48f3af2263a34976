package org.rumenkit.cli.internal;

import java.util.Map;
import org.rumenkit.cli.internal.commands.Subcommand;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.ReadingOptions;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.reports.Version;
import org.rumenkit.reports.document.Document;
import org.rumenkit.tables.Names;
import org.rumenkit.tables.OutputException;
import org.rumenkit.tables.TableException;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command line, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "rumenkit",
        description = "Predicts a dairy cow's methane from her diet with a mechanistic model of rumen and hindgut.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Examples:",
            "  rumenkit simulate examples/nl-2012.csv",
            "  rumenkit feeds \"maize silage\"",
            "  rumenkit simulate --help",
            "",
            "Exit codes: 0 success, 1 a check or a solve failed, 2 bad input."
        })
public final class Application {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Log each step to standard error.")
    boolean verbose;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    private Application() {}

    /** Runs a command in this process and returns its exit code. */
    public static int run(Console console, String... arguments) {
        try {
            return new Application().execute(console, withHelpOption(arguments)).code();
        } catch (ParameterException e) {
            console.error(e.getMessage());
            if (e instanceof UnmatchedArgumentException unmatched) {
                unmatched.printSuggestions(console.errors());
            }
            console.error("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Exit.BAD_INPUT.code();
        } catch (TableException | InvalidInputException | BadInputException e) {
            console.error(e.getMessage());
            return Exit.BAD_INPUT.code();
        } catch (OutputException e) {
            if (e.isClosedPipe()) {
                return Exit.SUCCESS.code();
            }
            console.error(e.getMessage());
            return Exit.FAILED.code();
        } catch (OutOfMemoryError e) {
            console.error("Java ran out of memory. Split the input, or allow more with JAVA_OPTS=-Xmx4g.");
            return Exit.FAILED.code();
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            console.error("Unexpected error: " + Words.oneLine(e.toString()) + ". Run with --verbose for details.");
            console.log("The error came from here", e);
            return Exit.FAILED.code();
        } finally {
            console.setVerbose(false);
        }
    }

    /** Reads {@code help COMMAND} as {@code COMMAND --help}. */
    private static String[] withHelpOption(String[] arguments) {
        if (arguments.length == 0 || !arguments[0].equals("help")) {
            return arguments;
        }
        return arguments.length == 1 ? new String[] {"--help"} : new String[] {arguments[1], "--help"};
    }

    private Exit execute(Console console, String[] arguments) {
        CommandLine parser = parser(arguments);
        ParseResult parsed = parser.parseArgs(arguments);
        ParseResult last = parsed;
        boolean helpAsked = parsed.isUsageHelpRequested();
        while (last.hasSubcommand()) {
            last = last.subcommand();
            helpAsked |= last.isUsageHelpRequested();
        }
        CommandLine chosen = last.commandSpec().commandLine();
        if (helpAsked || version) {
            console.print(helpAsked ? usage(chosen) : "RumenKit " + Version.number() + "\n");
            return Exit.SUCCESS;
        }
        if (last.commandSpec().userObject() instanceof Subcommand command) {
            console.setVerbose(verbose);
            console.setArguments(arguments);
            return reading.during(console, () -> command.run(console));
        }
        console.error(usage(chosen).stripTrailing());
        return Exit.BAD_INPUT;
    }

    private static String usage(CommandLine command) {
        return command.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    /** Reading a command's annotations takes milliseconds, so only the one that is asked for is registered. */
    private CommandLine parser(String[] arguments) {
        CommandLine parser = new CommandLine(this);
        Map<String, Class<? extends Subcommand>> commands = Commands.all();
        String asked = firstWord(arguments);
        for (Map.Entry<String, Class<? extends Subcommand>> command : commands.entrySet()) {
            if (asked.isEmpty() || asked.equals(command.getKey())) {
                parser.addSubcommand(command.getKey(), command.getValue());
            }
        }
        if (!asked.isEmpty() && !commands.containsKey(asked)) {
            String fix = Names.nearest(asked, commands.keySet())
                    .map(near -> "Did you mean '" + near + "'?")
                    .orElse("Use one of: " + String.join(", ", commands.keySet()) + ".");
            throw new ParameterException(parser, "There is no command " + Words.quote(asked) + ". " + fix);
        }
        return parser.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setUsageHelpWidth(Document.WIDTH);
    }

    private static String firstWord(String[] arguments) {
        for (String argument : arguments) {
            if (!argument.startsWith("-")) {
                return argument;
            }
        }
        return "";
    }
}
