package org.campo.cli;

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
        subcommands = {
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
            CommandLine.HelpCommand.class
        },
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "2:bad input or usage", "3:done, but some pixels failed", "1:anything else"})
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        VectorModule.load();
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        Errors errors = new Errors();
        return new CommandLine(new Main())
                .setExpandAtFiles(false)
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
