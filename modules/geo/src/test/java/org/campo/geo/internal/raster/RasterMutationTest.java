package org.campo.geo.internal.raster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.campo.input.internal.Notes;
import org.campo.input.testing.Mutations;
import org.campo.input.testing.Sample;

/** Each format of raster, and each file that may lie beside one. */
class RasterMutationTest extends Mutations {
    private static final String GRID = "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\n1 2\n3 4\n";
    private static final String MOSAIC = """
            <VRTDataset rasterXSize="4" rasterYSize="3"><SRS>EPSG:32632</SRS><GeoTransform>0,5,0,20,0,-5</GeoTransform>
            <VRTRasterBand><NoDataValue>3</NoDataValue><ComplexSource><SourceFilename>a.asc</SourceFilename>
            <SrcRect xOff="0" yOff="0" xSize="2" ySize="2"/><DstRect xOff="1" yOff="0" xSize="4" ySize="4"/>
            <ScaleRatio>2</ScaleRatio></ComplexSource></VRTRasterBand></VRTDataset>""";
    private static final String AUXILIARY = "<PAMDataset><GeoTransform>0,5,0,20,0,-5</GeoTransform><PAMRasterBand>"
            + "<NoDataValue>3</NoDataValue><Scale>2</Scale></PAMRasterBand></PAMDataset>";

    /** Only a corner, since damage may make a valid raster huge. */
    private static void read(Path file) {
        GeoRaster raster = GeoRaster.open(file, new Notes());
        raster.crs();
        RasterValues.of(List.of(raster), List.of(Window.of(raster.raster()).clipped(0, 0, 100, 100)));
    }

    @Override
    protected List<Sample> samples() throws IOException {
        List<Sample> samples = new ArrayList<>();
        for (String name : List.of("sparse.tif", "zstd.tif", "lzma.tif", "lzw.tif", "mask.tif")) {
            samples.add(Sample.of(name, GeoRasterTest.fixture(name), RasterMutationTest::read));
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(new byte[2 * 61 * 61]);
        }
        samples.add(Sample.of("N46E009.hgt.gz", packed.toByteArray(), RasterMutationTest::read));
        samples.add(Sample.of("a.vrt", MOSAIC, RasterMutationTest::read).beside("a.asc", GRID));
        samples.add(Sample.of("a.asc.aux.xml", AUXILIARY, file -> read(file.resolveSibling("a.asc")))
                .beside("a.asc", GRID));
        return samples;
    }
}
