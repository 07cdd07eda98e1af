import java.nio.file.Path;
import java.util.Map;
import org.campo.engine.*;
import org.campo.site.*;

public class Example {
    public static void main(String[] args) {
        Scenario town = Scenario.read(Path.of("config/examples/town.yaml"), Map.of("network.area.pixel_m", "200"));
        try (Campo campo = Campo.builder().build();
                CoverageMap map = campo.start(town).await()) {
            System.out.println(map.summary().coveredFraction());
        }
    }
}
