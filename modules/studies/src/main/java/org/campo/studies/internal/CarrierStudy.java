package org.campo.studies.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.campo.coverage.Carrier;
import org.campo.coverage.CellPixel;
import org.campo.coverage.CellService;
import org.campo.coverage.Cells;
import org.campo.coverage.Pixel;
import org.campo.coverage.Settings;
import org.campo.coverage.internal.Solver;
import org.campo.coverage.internal.carriers.Limit;
import org.campo.radio.internal.cellular.Technology;
import org.campo.site.Scenario;

/**
 * One carrier at a pixel, as if there were no other.
 *
 * @param limit its strongest cell, and what limits it
 * @param best whether it is the carrier that a map names
 * @param probability the chance that it meets every criterion
 * @param checks one for each criterion that is asked for
 */
public record CarrierStudy(Limit limit, boolean best, double probability, List<Check> checks) {
    /**
     * One criterion, as if there were no other.
     *
     * @param criterion which it is
     * @param marginDb how far the strongest cell's RSRP or SINR lies over what it needs, when nothing fades
     * @param probability the chance that it holds
     * @param fails whether that is too little for the pixel to be covered
     */
    public record Check(ServiceCriterion criterion, double marginDb, double probability, boolean fails) {}

    /** By rising frequency; none unless the pixel hears LTE or NR cells. */
    static List<CarrierStudy> of(Scenario scenario, Pixel heard) {
        if (!(heard instanceof CellPixel pixel) || !pixel.cells().hasCarriers()) {
            return List.of();
        }
        Solver solver = new Solver(scenario.settings());
        Carrier best = solver.limitOf(pixel).orElseThrow().carrier();
        return solver.limitsOf(pixel).stream()
                .map(limit -> new CarrierStudy(
                        limit,
                        limit.carrier().equals(best),
                        solver.solve(servedOnlyOn(limit.carrier(), pixel, pixel.cells()::serviceOf))
                                .probability(),
                        checksOf(scenario, pixel, limit)))
                .toList();
    }

    private static List<Check> checksOf(Scenario scenario, CellPixel pixel, Limit limit) {
        Settings settings = scenario.settings();
        Solver solver = new Solver(settings.withThresholdDb(Settings.ANY).withLevelDbm(Settings.ANY));
        return Stream.of(ServiceCriterion.values())
                .flatMap(criterion -> criterion.askedIn(scenario, settings).stream()
                        .map(value -> {
                            IntFunction<CellService> needs =
                                    cell -> needOf(criterion, value, scenario, pixel.cells(), cell);
                            CellService own = needs.apply(limit.cell());
                            double marginDb = Math.min(
                                    limit.server().ratioDb() - own.leastSinrDb(),
                                    limit.server().powerDbm() - own.uplinkRsrpDbm());
                            double probability = solver.solve(servedOnlyOn(limit.carrier(), pixel, needs))
                                    .probability();
                            return new Check(criterion, marginDb, probability, probability <= settings.probability());
                        }))
                .toList();
    }

    /** Each criterion comes down to a least SINR or a least RSRP. */
    private static CellService needOf(
            ServiceCriterion criterion, double value, Scenario scenario, Cells cells, int cell) {
        CellService all = cells.serviceOf(cell);
        return switch (criterion) {
            case RSRP -> new CellService(all.carrier(), Settings.ANY, value);
            case UPLINK -> new CellService(all.carrier(), Settings.ANY, all.uplinkRsrpDbm());
            case SINR -> new CellService(all.carrier(), value, Settings.ANY);
            case DOWNLINK ->
                new CellService(all.carrier(), all.rate().orElseThrow().sinrDbFor(value), Settings.ANY);
            case RSRQ ->
                new CellService(
                        all.carrier(),
                        technologyOf(scenario)
                                .sinrDbForRsrq(value, cells.get(cell).load()),
                        Settings.ANY);
        };
    }

    private static Technology technologyOf(Scenario scenario) {
        return Technology.named(String.valueOf(scenario.settingsUsed().get("technology")))
                .orElseThrow();
    }

    /** The pixel with these needs for one carrier's cells, and with no other cell able to serve. */
    private static CellPixel servedOnlyOn(Carrier carrier, CellPixel pixel, IntFunction<CellService> needs) {
        Cells cells = pixel.cells();
        List<CellService> services = IntStream.range(0, cells.size())
                .mapToObj(cell -> cells.serviceOf(cell).carrier().equals(carrier)
                        ? needs.apply(cell)
                        : new CellService(cells.serviceOf(cell).carrier(), Double.POSITIVE_INFINITY, Settings.ANY))
                .toList();
        Cells changed = Cells.onCarriers(
                IntStream.range(0, cells.size()).mapToObj(cells::get).toList(), services);
        return CellPixel.ofMw(changed, pixel::powerMw, pixel.noiseMw(), pixel.shadowing())
                .withShadowingBySite(IntStream.range(0, cells.sites())
                        .mapToObj(pixel::shadowingOf)
                        .toList());
    }
}
