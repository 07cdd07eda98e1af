-- EPSG's shifts to datums like WGS 84, in metres, arc seconds as a position vector turns, and parts per million.
select d.ellipsoid_code + 0 ellipsoid, west_lon, east_lon, south_lat, north_lat,
    printf('+towgs84=%.10g,%.10g,%.10g,%.7g,%.7g,%.7g,%.7g', tx, ty, tz,
      rx * turn, ry * turn, rz * turn, scale_difference * ppm) shift
  from (select h.*,
      (select conv_factor from unit_of_measure where code = rotation_uom_code) * 206264.80624709636
        * iif(method_code in (9607, 1032, 1038), -1, 1) turn,
      (select conv_factor from unit_of_measure where code = scale_difference_uom_code) * 1e6 ppm
    from helmert_transformation_table h
    where auth_name = 'EPSG' and translation_uom_code = 9001 and px is null and rate_tx is null and not deprecated) h
  join geodetic_crs s on s.auth_name = 'EPSG' and s.code = source_crs_code
  join geodetic_datum d on d.auth_name = 'EPSG' and d.code = s.datum_code
  join geodetic_crs t on t.auth_name = 'EPSG' and t.code = target_crs_code
  join geodetic_datum w on w.auth_name = 'EPSG' and w.code = t.datum_code and w.ellipsoid_code in (7019, 7030)
  join usage u on object_table_name = 'helmert_transformation' and object_auth_name = 'EPSG' and object_code = h.code
  join extent e on e.auth_name = extent_auth_name and e.code = extent_code
  order by h.code + 0
