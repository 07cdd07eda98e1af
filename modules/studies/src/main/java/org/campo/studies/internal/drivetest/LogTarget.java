package org.campo.studies.internal.drivetest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.campo.coverage.Metric;
import org.campo.indoor.internal.building.AccessPoint;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.technique.BuildingSite;
import org.campo.input.internal.Words;
import org.campo.outdoor.internal.network.Network;
import org.campo.outdoor.internal.network.NetworkSite;
import org.campo.site.Layout;
import org.campo.site.Scenario;

/**
 * What a log is held against.
 *
 * @param map empty if there is no scenario
 * @param cells their names; none if any name will do
 * @param frequencyMhz NaN if it is not known
 * @param metric empty for another tool's predictions, whose powers may be any quantity
 * @param bandwidthHz NaN if it is not known
 */
public record LogTarget(
        Optional<Layout> map, List<String> cells, double frequencyMhz, Optional<Metric> metric, double bandwidthHz) {
    /** A scanner's log that supplies its own pixels. */
    public static final LogTarget ITSELF =
            new LogTarget(Optional.empty(), List.of(), Double.NaN, Optional.of(Metric.ECIO), Double.NaN);

    public static LogTarget of(Network network, double bandwidthHz) {
        List<String> names = IntStream.range(0, network.cells().size())
                .mapToObj(n -> network.cells().get(n).name())
                .toList();
        return new LogTarget(
                Optional.of(network.layout()),
                names,
                network.frequencyMhz(),
                Optional.of(network.cells().metric()),
                bandwidthHz);
    }

    public static LogTarget of(Building building, Metric metric, double bandwidthHz) {
        return new LogTarget(
                Optional.of(Layout.scattered()),
                building.transmitters().stream().map(AccessPoint::name).toList(),
                building.frequencyMhz(),
                Optional.of(metric),
                bandwidthHz);
    }

    /** A map is judged by whichever cell serves, so its cells' names do not matter. */
    public static LogTarget ofMap(Scenario scenario) {
        Map<String, Object> settings = scenario.settingsUsed();
        double bandwidthHz = settings.get("bandwidth_hz") instanceof Double stated ? stated : Double.NaN;
        double frequencyMhz = Double.NaN;
        Optional<Metric> metric = Optional.empty();
        if (scenario.site() instanceof NetworkSite site) {
            frequencyMhz = site.network().frequencyMhz();
            metric = Optional.of(site.network().cells().metric());
        } else if (scenario.site() instanceof BuildingSite site) {
            frequencyMhz = site.building().frequencyMhz();
            metric = Optional.of(Words.of(Metric.ECIO).equals(settings.get("metric")) ? Metric.ECIO : Metric.SINR);
        }
        return new LogTarget(Optional.of(scenario.site().layout()), List.of(), frequencyMhz, metric, bandwidthHz);
    }
}
