package org.campo.studies.internal.drivetest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.Metric;
import org.campo.input.internal.Notes;
import org.campo.input.testing.Mutations;
import org.campo.input.testing.Sample;
import org.campo.site.Layout;

class LogMutationTest extends Mutations {
    private static final LogTarget NETWORK = new LogTarget(
            Optional.of(Layout.scattered()),
            List.of("7-1", "7-2"),
            List.of(900.0),
            Optional.of(Metric.SINR),
            10e6,
            Optional.empty());

    @Override
    protected List<Sample> samples() {
        return List.of(
                sample("phone.csv", "x,y,TAC,CI,PCI,Freq (MHz),SINR,RSRP", "%d,5,7,1,301,900,3.5,-%d", NETWORK),
                sample("scanner.csv", "time;lat;lon;PSC;Ec/No;RSCP", "%d;46,1;11,2;101;-9,5;-%d", LogTarget.ITSELF));
    }

    private static Sample sample(String name, String header, String row, LogTarget target) {
        String text = IntStream.range(0, 13)
                .mapToObj(i -> row.formatted(i, 80 + i))
                .collect(Collectors.joining("\n", header + "\n", "\n"));
        Set<Reading.Part> needed = Set.of(Reading.Part.CELL, Reading.Part.LEVEL, Reading.Part.RATIO);
        return Sample.of(
                name,
                text,
                file -> new DriveLog(file, LogOptions.NONE, target, needed)
                        .read(
                                new Notes(),
                                reading -> assertThat(reading.powerDbm() + reading.ratioDb())
                                        .isFinite()));
    }
}
