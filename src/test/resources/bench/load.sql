create extension postgis;
create extension btree_gist;

create temporary table raw_territory (a3 text, geom geometry);
create temporary table raw_land (a3 text, geom geometry);
create temporary table raw_coast (a3 text, geom geometry);
\copy raw_territory from territory.tsv
\copy raw_land from land.tsv
\copy raw_coast from coast.tsv

create table territory as select a3, ST_Subdivide(ST_SetSRID(geom, 4326), 128) as geom from raw_territory;
create table land as select a3, ST_Subdivide(ST_SetSRID(geom, 4326), 128) as geom from raw_land;
-- The map's edges are straight in longitude and latitude, and geography's are great circles.
create table coast as select a3, ST_Segmentize(ST_SetSRID(geom, 4326), 0.05)::geography as geog from raw_coast;

create index on territory using gist (geom);
create index on land using gist (geom);
create index on coast using gist (geog);
create index on coast using gist (geog, a3);
create table position (id int, geom geometry, geog geography);
vacuum analyze;
