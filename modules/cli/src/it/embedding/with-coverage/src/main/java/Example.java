import java.util.List;
import org.campo.coverage.*;

public class Example {
    public static void main(String[] args) {
        Cells cells = new Cells(Metric.SINR, List.of(new Cell("north", "A"), new Cell("south", "B")));
        Pixel pixel = CellPixel.ofDbm(cells, new double[] {-80, -86}, -100, new Shadowing(8, 0.5));
        Estimate estimate = new Estimator(Settings.forThresholdDb(3)).estimate(pixel);
        System.out.println(estimate.probability() + " within " + estimate.error());
    }
}
