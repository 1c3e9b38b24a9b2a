select p.id,
  (select string_agg(distinct a3, ' ') from territory t where ST_Intersects(t.geom, p.geom)),
  (select string_agg(a3 || ':' || km, ' ') from (
     select a3, min(km) as km from (
       select a3, 0 as km from land l where ST_Intersects(l.geom, p.geom)
       union all
       select a3, ST_Distance(c.geog, p.geog) / 1000 from coast c where ST_DWithin(c.geog, p.geog, 70000)
     ) found group by a3) nearest)
from position p order by p.id;
