package org.campo.cli;

import java.io.PrintWriter;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code campo completion}. */
@Command(
        name = "completion",
        description = "Prints a script that completes campo's commands and flags in bash and zsh.",
        footer = {"%nExample:", "  source <(campo completion)"})
final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        out.print(AutoComplete.bash("campo", spec.root().commandLine()));
        out.flush();
    }
}
