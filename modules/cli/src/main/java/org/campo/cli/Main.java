package org.campo.cli;

import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code campo} command. */
@Command(
        name = "campo",
        description = "Maps the probability of radio coverage, with a bound on its error.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        footer = {
            "%nCAMPO_MODELS may list jars with further propagation models.",
            "%nExample:",
            "  campo run config/examples/town.yaml"
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "2:bad input or usage", "3:done, but some pixels failed", "1:anything else"})
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            InitCommand.class,
            PredictCommand.class,
            PixelCommand.class,
            StudyCommand.class,
            TraceCommand.class,
            AntennaCommand.class,
            LinkCommand.class,
            CalibrateCommand.class,
            ValidateCommand.class,
            ServeCommand.class,
            WorkerCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class);

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        VectorModule.load();
        System.exit(commandLine(args).execute(args));
    }

    /** Reading every command's flags slows the start, so {@code run} is given only its own. */
    static CommandLine commandLine(String... args) {
        CommandLine campo = new CommandLine(new Main());
        boolean runs = args.length > 0 && args[0].equals("run");
        (runs ? List.of(RunCommand.class) : COMMANDS).forEach(campo::addSubcommand);
        Errors errors = new Errors();
        return campo.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(errors)
                .setExecutionStrategy(errors);
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "campo "
                        + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
