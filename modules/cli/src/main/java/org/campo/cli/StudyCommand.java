package org.campo.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.campo.engine.Campo;
import org.campo.engine.CoverageMap;
import org.campo.input.internal.Words;
import org.campo.report.internal.Outputs;
import org.campo.report.internal.study.Study;
import org.campo.report.internal.study.StudyHost;
import org.campo.report.internal.study.StudyOption;
import org.campo.site.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code campo study}. */
@Command(
        name = "study",
        description = "Varies one setting, and writes a table, a plot and a panel of maps.",
        footer = {"%nExample:", "  campo study threshold config/examples/town.yaml --values -16:-9:1"})
final class StudyCommand extends Subcommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description = "cells, probability, threshold, handover, cost, reports or techniques.")
    private String kind = "";

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    /** Adds a flag for each of a study's options. */
    @Spec
    void addOptions(CommandSpec command) {
        for (StudyOption option : StudyOption.values()) {
            command.addOption(OptionSpec.builder(option.flag())
                    .type(String.class)
                    .paramLabel(option.label())
                    .description(option.description())
                    .order(Integer.MAX_VALUE)
                    .build());
        }
    }

    @Override
    public Integer call() {
        Map<StudyOption, String> options = new EnumMap<>(StudyOption.class);
        for (StudyOption option : StudyOption.values()) {
            Optional.ofNullable(spec.findOption(option.flag()).<String>getValue())
                    .ifPresent(value -> options.put(option, value));
        }
        Study study = new Study(kind, options);
        Scenario scenario = input.read(this);
        Outputs outputs = new Outputs(engine.folderFor(scenario), scenario.files());
        try (Terminal terminal = new Terminal()) {
            Study.Findings findings = study.carryOut(scenario, terminal, outputs);
            if (!engine.isQuiet()) {
                String text = Words.printable(scenario.name()) + "\n"
                        + findings.table().toText();
                print(text, findings.defaults(), Optional.of(outputs));
            }
            return terminal.somePixelsFailed ? EngineOptions.SOME_PIXELS_FAILED : CommandLine.ExitCode.OK;
        }
    }

    /** It starts an engine only for a study that draws maps. */
    private final class Terminal implements StudyHost, AutoCloseable {
        private @Nullable Campo campo;
        private boolean somePixelsFailed;

        private CoverageMap compute(Function<Campo, CoverageMap> run) {
            campo = campo == null ? engine.builder().build() : campo;
            CoverageMap map = run.apply(campo);
            somePixelsFailed |= map.summary().failed() > 0;
            return map;
        }

        @Override
        public Scenario readWith(Map<String, String> more) {
            return input.readWith(more);
        }

        @Override
        public CoverageMap run(Scenario scenario) {
            return compute(started -> engine.run(started, scenario));
        }

        @Override
        public CoverageMap runStored(Scenario scenario) {
            return compute(started -> engine.runStored(started, scenario));
        }

        @Override
        public void warn(List<String> warnings) {
            StudyCommand.this.warn(warnings);
        }

        @Override
        public void announce(String step) {
            if (!engine.isQuiet()) {
                err().println(step);
            }
        }

        @Override
        public void close() {
            if (campo != null) {
                campo.close();
            }
        }
    }
}
