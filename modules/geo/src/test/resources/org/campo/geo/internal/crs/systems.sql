-- Every projected, geographic and compound system of EPSG in PROJ's database, with the middle of its area of use.
with flat as (
  select 'projected_crs' kind, code, geodetic_crs_code globe, coordinate_system_code axes, deprecated
    from projected_crs where auth_name = 'EPSG'
  union all
  select 'geodetic_crs', code, code, coordinate_system_code, deprecated
    from geodetic_crs where auth_name = 'EPSG' and type like 'geographic%'),
systems as (
  select * from flat
  union all
  select 'compound_crs', c.code, globe, axes, c.deprecated
    from compound_crs c join flat on flat.code = c.horiz_crs_code where c.auth_name = 'EPSG')
select s.code + 0 code, kind, g.datum_code + 0 datum, d.ellipsoid_code + 0 ellipsoid,
    (west_lon + east_lon) / 2 + iif(west_lon <= east_lon, 0, iif(west_lon + east_lon > 0, -180, 180)) lon,
    (south_lat + north_lat) / 2 lat,
    (select group_concat(orientation || ':' || uom_code, ' ') from axis
      where coordinate_system_auth_name = 'EPSG' and coordinate_system_code = axes) axes
  from systems s
  join geodetic_crs g on g.auth_name = 'EPSG' and g.code = globe
  join geodetic_datum d on d.auth_name = 'EPSG' and d.code = g.datum_code
  join usage u on object_table_name = kind and object_auth_name = 'EPSG' and object_code = s.code
  join extent e on e.auth_name = extent_auth_name and e.code = extent_code
  where south_lat is not null
  group by s.code
  order by s.deprecated, g.type <> 'geographic 2D', kind <> 'geodetic_crs', kind = 'compound_crs', s.code + 0
