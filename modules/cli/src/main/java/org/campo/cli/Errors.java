package org.campo.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.campo.input.internal.Words;
import org.campo.site.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Turns what a user can mend into one message and an exit status. Only a fault of Campo's own gets a stack trace. */
final class Errors implements CommandLine.IExecutionStrategy, CommandLine.IParameterExceptionHandler {
    @Override
    public int handleParseException(ParameterException e, String[] args) {
        PrintWriter err = e.getCommandLine().getErr();
        print(err, String.valueOf(e.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
        err.println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        err.flush();
        return ExitCode.USAGE;
    }

    @Override
    public int execute(ParseResult command) {
        PrintWriter err = command.commandSpec().commandLine().getErr();
        try {
            ModelJars.load(System.getenv().getOrDefault(ModelJars.VARIABLE, ""));
            return new CommandLine.RunLast().execute(command);
        } catch (InputException e) {
            print(err, String.valueOf(e.getMessage()));
            return ExitCode.USAGE;
        } catch (OutOfMemoryError e) {
            print(err, "out of memory; give Java more, for example with JAVA_OPTS=-Xmx8g");
            return ExitCode.SOFTWARE;
        } catch (CommandLine.ExecutionException e) {
            if (e.getCause() instanceof InputException input) {
                print(err, String.valueOf(input.getMessage()));
                return ExitCode.USAGE;
            }
            if (e.getCause() instanceof UncheckedIOException io) {
                print(err, String.valueOf(Objects.requireNonNull(io.getCause()).getMessage()));
                return ExitCode.SOFTWARE;
            }
            throw e;
        }
    }

    private static void print(PrintWriter err, String message) {
        err.println("campo: " + Words.printable(message));
        err.flush();
    }

    static void warn(PrintWriter err, List<String> warnings) {
        warnings.forEach(warning -> err.println("warning: " + Words.printable(warning)));
        err.flush();
    }
}
