#!/bin/sh
# Writes the GeoTIFFs in this folder with GDAL. Each holds column + 2 × row, and is void from column 16 on.
set -e
cd "$(dirname "$0")"
awk 'BEGIN { print "ncols 20\nnrows 18\nxllcorner 500000\nyllcorner 5100000\ncellsize 100\nnodata_value 99"
    for (i = 0; i < 360; i++) print (i % 20 < 16 ? i % 20 + 2 * int(i / 20) : 99) }' > grid.asc
write() {
    name=$1
    shift
    gdal_translate -q --config GDAL_TIFF_INTERNAL_MASK YES -a_srs EPSG:32632 "$@" grid.asc "$name.tif"
}
write sparse -ot Byte -co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16 -co COMPRESS=PACKBITS
write zstd -ot Float32 -co COMPRESS=ZSTD -co PREDICTOR=3 -co ZSTD_LEVEL=22
write lzma -ot Int64 -co COMPRESS=LZMA -co BIGTIFF=YES
write lzw -ot UInt32 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG -co BLOCKYSIZE=5
write mask -ot Int16 -mask mask,1 -a_nodata none -co COMPRESS=DEFLATE -a_srs '+proj=tmerc +lon_0=9.5 +datum=WGS84'
write lerc -co COMPRESS=LERC
rm grid.asc
