package dev.keyproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keyproof.adapter.UnavailableException;
import dev.keyproof.gpu.GpuUnavailableException;
import dev.keyproof.io.InputException;
import dev.keyproof.report.PlainText;
import dev.keyproof.suite.cases.Suggestions;
import dev.keyproof.suite.engine.ExitGuard;
import dev.keyproof.suite.run.SuiteRun;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Parses the command line, and turns whatever goes wrong into one message and exit code 2. */
@Command(
        name = "keyproof",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        description =
                "Tells whether an animation engine computes the right numbers, and if not, which mistake it made.",
        footer = "%nExit codes: 0 fine; 1 cases failed or goldens differ; 2 bad usage or input.")
public final class Main {
    static final int FINE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            InitCommand.class,
            ListCommand.class,
            ShowCommand.class,
            CheckCommand.class,
            SnapshotCommand.class,
            DiffCommand.class,
            ExploreCommand.class,
            ReportCommand.class,
            SampleCommand.class,
            BakeCommand.class,
            PlotCommand.class,
            RenderCommand.class,
            FetchCommand.class,
            ExportCommand.class,
            ServeCommand.class,
            GoldenCommand.class,
            FaultsCommand.class,
            ReachCommand.class,
            CommandLine.HelpCommand.class);

    private Main() {}

    /** The version of the suite that this jar carries. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"keyproof " + SuiteRun.suiteVersion()};
        }
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        PrintWriter out = writer(FileDescriptor.out);
        // Whatever an engine prints must not mix with the command's own output.
        System.setOut(System.err);
        ExitGuard.runProgram(() -> run(out, writer(FileDescriptor.err), arguments));
    }

    /** The launcher's own checkout, else the current folder. */
    static Path checkout() {
        return Path.of(System.getProperty("keyproof.home", "."));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
    }

    /** Runs one command, and returns its exit code. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = withCommands(arguments)
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Main::path)
                .registerConverter(double.class, Main::number)
                .registerConverter(Double.class, Main::number)
                .setParameterExceptionHandler((problem, given) -> complain(
                        err,
                        problem.getMessage() + suggestion(problem) + "; see '"
                                + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'"))
                .setExecutionExceptionHandler((problem, command, parsed) -> complain(err, explain(problem)));
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            return complain(
                    err,
                    String.join(" ", arguments)
                            + ": this needs more memory than Java was given; raise it with -Xmx in JAVA_TOOL_OPTIONS");
        } catch (LinkageError | StackOverflowError e) {
            return complain(err, explain(e));
        } finally {
            out.flush();
        }
    }

    /** Describing a command to picocli is a good part of the start-up time, so a named one is the only one described. */
    private static CommandLine withCommands(String[] arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command != CommandLine.HelpCommand.class
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        CommandLine line = new CommandLine(new Main());
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        return line;
    }

    private static String suggestion(CommandLine.ParameterException problem) {
        CommandLine.Model.CommandSpec command = problem.getCommandLine().getCommandSpec();
        return problem instanceof CommandLine.UnmatchedArgumentException unmatched
                ? Suggestions.clause(
                        unmatched.getUnmatched().get(0),
                        Stream.concat(command.subcommands().keySet().stream(), command.optionsMap().keySet().stream()))
                : "";
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(
                    "'" + text
                            + "' cannot be a file name here; if it has accents, run Java under a UTF-8 locale, such as LC_ALL=C.UTF-8");
        }
    }

    private static Double number(String text) {
        if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                || !Double.isFinite(Double.parseDouble(text))) {
            throw new CommandLine.TypeConversionException("'" + text + "' is not a finite number such as 0.25");
        }
        return Double.valueOf(text);
    }

    private static String explain(Throwable problem) {
        if (problem instanceof InputException
                || problem instanceof UnavailableException
                || problem instanceof GpuUnavailableException) {
            return String.valueOf(problem.getMessage());
        }
        if (System.getenv("KEYPROOF_DEBUG") != null) {
            problem.printStackTrace();
        }
        return "internal error: " + problem.getMessage() + " (set KEYPROOF_DEBUG=1 for details, and please report it)";
    }

    private static int complain(PrintWriter err, String message) {
        err.println("keyproof: " + PlainText.printable(message));
        return BAD_INPUT;
    }
}
