package org.campo.indoor.internal.dxf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes DXF for tests, from codes and values that are separated by spaces. */
public final class DxfText {
    private DxfText() {}

    public static Path write(Path folder, int unitCode, String blocks, String entities) throws IOException {
        String text = "0 SECTION 2 HEADER 9 $INSUNITS 70 " + unitCode + " 0 ENDSEC 0 SECTION 2 BLOCKS " + blocks
                + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF ";
        return Files.writeString(folder.resolve("plan.dxf"), text.replaceAll(" +", "\n"));
    }

    /** Lines from each x and y to the next. */
    public static String lines(String layer, double... xy) {
        return IntStream.range(1, xy.length / 2)
                .mapToObj(i -> " 0 LINE 8 " + layer + " 10 " + xy[2 * i - 2] + " 20 " + xy[2 * i - 1] + " 11 "
                        + xy[2 * i] + " 21 " + xy[2 * i + 1] + " ")
                .collect(Collectors.joining());
    }

    public static String box(String layer, double west, double south, double east, double north) {
        return lines(layer, west, south, east, south, east, north, west, north, west, south);
    }
}
