package org.campo.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code campo completion}. */
@Command(
        name = "completion",
        description = "Prints a script that completes campo's commands and flags in bash and zsh.",
        footer = {"%nExample:", "  source <(campo completion)"})
final class CompletionCommand extends Subcommand implements Runnable {
    @Override
    public void run() {
        print(AutoComplete.bash("campo", spec.root().commandLine()));
    }
}
