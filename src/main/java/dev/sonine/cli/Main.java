package dev.sonine.cli;

import dev.sonine.algorithm.MachineMemory;
import dev.sonine.collision.SolverException;
import dev.sonine.io.text.InputException;
import dev.sonine.run.Machine;
import dev.sonine.run.RunFailure;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. It turns every failure into one message and an exit code. */
@Command(
        name = "sonine",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        usageHelpWidth = 100,
        description =
                "Solves the Boltzmann equation for uniform gases, shocks and channels by a polynomial spectral method.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  sonine new relaxation > beams.toml",
            "  sonine run examples/hard-spheres.toml",
            "  sonine run examples/hard-spheres.toml --set basis.order=24 --out finer",
            "  sonine transport examples/argon-beams.toml --json",
            "  sonine shock examples/shock-hard-spheres.toml",
            "  sonine channel examples/couette-argon.toml",
            "  sonine converge examples/hard-spheres.toml --orders 8,12,16,24",
            "",
            "Data goes to stdout, messages to stderr. Exit codes: 0 success, 2 bad input, 1 a failed run."
        })
public final class Main {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<? extends Subcommand>> SUBCOMMANDS = List.of(
            NewCommand.class,
            RunCommand.class,
            CollideCommand.class,
            TransportCommand.class,
            ShockCommand.class,
            ChannelCommand.class,
            ConvergeCommand.class,
            VerifyCommand.class,
            InfoCommand.class);

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"sonine " + Machine.version()};
        }
    }

    private Main() {}

    public static void main(String[] args) {
        VectorModule.load();
        System.setProperty("java.util.logging.SimpleFormatter.format", "warning: %5$s%n");
        PrintWriter out = new PrintWriter(new StandardOutput(), false, StandardCharsets.UTF_8);
        System.exit(execute(out, new PrintWriter(System.err, true, System.err.charset()), args));
    }

    /** Reading a subcommand's options takes a share of a short run, so one that is named is the only one. */
    static CommandLine parserFor(String... args) {
        List<Class<? extends Subcommand>> named = SUBCOMMANDS.stream()
                .filter(type -> args.length > 0
                        && type.getAnnotation(Command.class).name().equals(args[0]))
                .toList();
        CommandLine parser = new CommandLine(new Main());
        (named.isEmpty() ? SUBCOMMANDS : named).forEach(parser::addSubcommand);
        return parser;
    }

    static int execute(PrintWriter out, PrintWriter err, String... args) {
        // Java would go on with other names than the user's, and create folders under them.
        for (String text : Stream.concat(Stream.of(args), Stream.of(System.getProperty("user.dir")))
                .toList()) {
            if (InputException.isGarbled(text)) {
                err.println("error: the locale's encoding, " + System.getProperty("native.encoding") + ", cannot spell "
                        + InputException.quote(text) + "; set a locale that can, such as LC_ALL=C.UTF-8");
                return BAD_INPUT;
            }
        }
        CommandLine command = parserFor(args)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(Main::explainUsage)
                .setExecutionExceptionHandler((failure, line, _) -> explain(failure, line.getErr()));
        int code;
        try {
            code = command.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (OutOfMemoryError e) {
            err.println("error: " + explain(e));
            return FAILED;
        }
        if (out.checkError()) {
            err.println("error: cannot write to standard output");
            return FAILED;
        }
        return code;
    }

    private static String explain(OutOfMemoryError error) {
        String lower = "; lower the order or the number of threads";
        return MachineMemory.isOfHeap(error)
                ? "out of memory on the heap" + lower + ", or raise -Xmx in SONINE_OPTS"
                : "out of memory, by a limit of the machine or the process (" + error.getMessage() + ")" + lower;
    }

    private static int explainUsage(ParameterException problem, String[] args) {
        PrintWriter err = problem.getCommandLine().getErr();
        err.println("error: " + problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, err);
        err.println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    /** Anything else is a fault of ours, and keeps its stack trace. */
    private static int explain(Exception failure, PrintWriter err) throws Exception {
        if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return explain(wrapper.getCause(), err);
        }
        int code = switch (failure) {
            case InputException _, IllegalArgumentException _ -> BAD_INPUT;
            case SolverException _, RunFailure _, ArithmeticException _, IOException _ -> FAILED;
            default -> throw failure;
        };
        String message = failure instanceof FileSystemException system
                ? system.getFile() + ": " + InputException.reason(system)
                : failure.getMessage();
        err.println("error: " + message);
        return code;
    }
}
