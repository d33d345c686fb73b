package macrolab.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import macrolab.experiment.BadInputException;
import macrolab.experiment.Catalogue;
import macrolab.experiment.Faults;
import macrolab.experiment.Status;
import macrolab.experiment.Version;
import macrolab.files.cells.FileFault;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Runs one command line. Results go to standard output; progress, warnings and errors to standard error. */
public final class Terminal {
    static final int SOLVED = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_SOLVED = 3;

    /** Opens the window and returns when it closes. */
    public interface WindowOpener {
        /**
         * Opens it.
         *
         * @param source a file or a preset, if one was named
         */
        void open(Optional<String> source);
    }

    private final Catalogue catalogue;
    private final WindowOpener window;
    private final PrintWriter out;
    private final PrintWriter err;

    public Terminal(Catalogue catalogue, WindowOpener window, PrintWriter out, PrintWriter err) {
        this.catalogue = catalogue;
        this.window = window;
        this.out = out;
        this.err = err;
    }

    /** Returns the exit status. */
    public int run(String... arguments) {
        try {
            // Building the parser takes a fifth of a second, which a window need not wait for.
            if (arguments.length == 0 || (arguments.length == 1 && arguments[0].endsWith(".macrolab"))) {
                window.open(Arrays.stream(arguments).findFirst());
                return SOLVED;
            }
            return parser(arguments[0]).execute(arguments);
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            return failure(e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Only the command that is asked for is set up, if that is known: each takes some hundredths of a second. */
    private CommandLine parser(String firstWord) {
        // Picocli would search every jar for Groovy, and load the converters of types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        Map<String, Function<Terminal, Object>> commands = new LinkedHashMap<>();
        commands.put("run", RunCommand::new);
        commands.put("sweep", SweepCommand::new);
        commands.put("calibrate", CalibrateCommand::new);
        commands.put("robustness", RobustnessCommand::new);
        commands.put("study", StudyCommand::new);
        commands.put("share", ShareCommand::new);
        commands.put("accounts", AccountsCommand::new);
        commands.put("replicate", ReplicateCommand::new);
        commands.put("presets", PresetsCommand::new);
        commands.put("lessons", LessonsCommand::new);
        commands.put("describe", DescribeCommand::new);
        if (commands.containsKey(firstWord)) {
            commands.keySet().retainAll(Set.of(firstWord));
        }
        CommandLine line = new CommandLine(new Root());
        commands.values().forEach(command -> line.addSubcommand(command.apply(this)));
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((e, unused) -> misuse(e))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(e));
        line.getCommandSpec().version("Macrolab " + Version.current());
        return line;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    void print(Object text) {
        out.print(text);
        out.flush();
    }

    void tell(String message) {
        err.println(message);
        err.flush();
    }

    static int exitStatus(Status status) {
        return status == Status.SOLVED ? SOLVED : NOT_SOLVED;
    }

    private int misuse(CommandLine.ParameterException e) {
        if (e.getCause() instanceof InvalidPathException path) {
            return failure(path);
        }
        tell(String.valueOf(e.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        tell("\"" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\" shows how to use it.");
        return BAD_INPUT;
    }

    private int failure(Throwable e) {
        if (e instanceof InvalidPathException path) {
            return failure(FileFault.unusable(path));
        } else if (e instanceof BadInputException bad) {
            tell(bad.getMessage());
            return BAD_INPUT;
        }
        tell(Faults.describe(e));
        return OUR_FAULT;
    }

    @Command(
            name = "macrolab",
            mixinStandardHelpOptions = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Policy experiments in economies with unequal households. With no command, opens the window.",
            footer = "%nExit status: 0 solved; 2 bad input; 3 no equilibrium or no convergence; 1 a fault in Macrolab.")
    private final class Root implements Callable<Integer> {
        @Parameters(arity = "0..1", paramLabel = "FILE", description = "A scenario, a lesson or a preset to open.")
        @Nullable
        String source;

        @Override
        public Integer call() {
            window.open(Optional.ofNullable(source));
            return SOLVED;
        }
    }
}
