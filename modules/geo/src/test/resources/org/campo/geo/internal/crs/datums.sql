-- The names that EPSG and Esri give each datum.
select code + 0, name from geodetic_datum where auth_name = 'EPSG'
union
select code + 0, alt_name from alias_name where table_name = 'geodetic_datum' and auth_name = 'EPSG'
