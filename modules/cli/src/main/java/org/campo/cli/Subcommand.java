package org.campo.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.campo.input.internal.Flags;
import org.campo.report.internal.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: checks of its flags, and its two streams. Its help lists the flags as they are declared. */
@Command(sortOptions = false)
abstract class Subcommand {
    @Spec
    CommandSpec spec = CommandSpec.create();

    Flags flags() {
        return new Flags(spec.name());
    }

    boolean isGiven(String flag) {
        return spec.commandLine().getParseResult().hasMatchedOption(flag);
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    void warn(List<String> warnings) {
        Errors.warn(err(), warnings);
    }

    void print(String text) {
        out().print(text);
        out().flush();
    }

    /** Prints results for a person to read, and after them what was assumed and what was written. */
    void print(String text, Map<String, String> defaults, Optional<Outputs> outputs) {
        out().println(text);
        ClosingSummary.printEnd(out(), defaults, outputs);
        out().flush();
    }
}
