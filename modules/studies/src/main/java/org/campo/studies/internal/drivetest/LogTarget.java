package org.campo.studies.internal.drivetest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.campo.coverage.Metric;
import org.campo.indoor.internal.building.AccessPoint;
import org.campo.indoor.internal.building.Building;
import org.campo.indoor.internal.technique.BuildingSite;
import org.campo.input.internal.Numbers;
import org.campo.input.internal.Words;
import org.campo.outdoor.internal.network.Network;
import org.campo.outdoor.internal.network.NetworkSite;
import org.campo.radio.internal.cellular.Technology;
import org.campo.site.Layout;
import org.campo.site.Scenario;

/**
 * What a log is held against.
 *
 * @param map empty if there is no scenario
 * @param cells their names; none if any name will do
 * @param frequenciesMhz of its carriers; none if they are not known
 * @param metric empty for another tool's predictions, whose powers may be any quantity
 * @param bandwidthHz NaN if it is not known
 * @param technology if it has one, its powers are RSRP
 */
public record LogTarget(
        Optional<Layout> map,
        List<String> cells,
        List<Double> frequenciesMhz,
        Optional<Metric> metric,
        double bandwidthHz,
        Optional<Technology> technology) {
    /** A scanner's log that supplies its own pixels. */
    public static final LogTarget ITSELF = new LogTarget(
            Optional.empty(), List.of(), List.of(), Optional.of(Metric.ECIO), Double.NaN, Optional.empty());

    public static LogTarget of(Network network, double bandwidthHz) {
        List<String> names = IntStream.range(0, network.cells().size())
                .mapToObj(n -> network.cells().get(n).name())
                .toList();
        return new LogTarget(
                Optional.of(network.layout()),
                names,
                network.frequenciesMhz(),
                Optional.of(network.cells().metric()),
                bandwidthHz,
                network.transmitters()
                        .get(0)
                        .signal()
                        .map(signal -> signal.channel().technology()));
    }

    public static LogTarget of(Building building, Metric metric, double bandwidthHz) {
        return new LogTarget(
                Optional.of(Layout.scattered()),
                building.transmitters().stream().map(AccessPoint::name).toList(),
                List.of(building.frequencyMhz()),
                Optional.of(metric),
                bandwidthHz,
                Optional.empty());
    }

    /** A map is judged by whichever cell serves, so its cells' names do not matter. */
    public static LogTarget ofMap(Scenario scenario) {
        Map<String, Object> settings = scenario.settingsUsed();
        double bandwidthHz = settings.get("bandwidth_hz") instanceof Double stated ? stated : Double.NaN;
        List<Double> frequenciesMhz = List.of();
        Optional<Metric> metric = Optional.empty();
        if (scenario.site() instanceof NetworkSite site) {
            frequenciesMhz = site.network().frequenciesMhz();
            metric = Optional.of(site.network().cells().metric());
        } else if (scenario.site() instanceof BuildingSite site) {
            frequenciesMhz = List.of(site.building().frequencyMhz());
            metric = Optional.of(Words.of(Metric.ECIO).equals(settings.get("metric")) ? Metric.ECIO : Metric.SINR);
        }
        return new LogTarget(
                Optional.of(scenario.site().layout()),
                List.of(),
                frequenciesMhz,
                metric,
                bandwidthHz,
                Technology.named(String.valueOf(settings.get("technology"))));
    }

    /** How far a frequency lies from the nearest of its carriers; NaN if either is not known. */
    double apartMhz(double mhz) {
        return frequenciesMhz.stream()
                .mapToDouble(own -> Math.abs(own - mhz))
                .min()
                .orElse(Double.NaN);
    }

    String frequenciesInWords() {
        return frequenciesMhz.stream().map(Numbers::plain).collect(Collectors.joining(", ")) + " MHz";
    }
}
