import java.util.List;
import org.campo.radio.*;

/** A direct ray and its reflection in flat ground, which lose 40 dB a decade far from the mast. */
public class PlaneEarth implements PropagationModel.ByDistance {
    private static final Parameter<Double> CLUTTER_DB =
            Parameter.number("clutter_db", new Interval(0, 60), 20, "The further loss among houses and trees.");

    @Override
    public String name() {
        return "plane-earth";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CLUTTER_DB);
    }

    @Override
    public DistanceLoss lossOf(Link link) {
        double freeSpaceDb = 20 * Math.log10(link.frequencyMhz()) - 27.55;
        double heightGainDb = 20 * Math.log10(link.mastM() * link.receiverM());
        double clutterDb = link.get(CLUTTER_DB);
        return (groundM, slantM) ->
                clutterDb + Math.max(freeSpaceDb + 20 * Math.log10(slantM), 40 * Math.log10(groundM) - heightGainDb);
    }
}
