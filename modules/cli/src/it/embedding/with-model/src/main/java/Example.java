import java.nio.file.Path;
import org.campo.coverage.*;
import org.campo.site.*;

public class Example {
    public static void main(String[] args) {
        Scenario plain = Scenario.read(Path.of("modules/cli/src/it/embedding/with-model/plain.yaml"));
        double probability =
                new Estimator(plain.settings()).estimate(plain.site().pixel(0)).probability();

        // The loss is 25 + 40 log 10,000 - 20 log (50 * 2) = 145 dB. That leaves -100 dBm, one sigma over the noise.
        double phiOfOne = 0.841345;
        if (!(Math.abs(probability - phiOfOne) < 1e-4)) {
            throw new AssertionError("expected " + phiOfOne + ", but the probability is " + probability);
        }
        System.out.println(probability);
    }
}
