select p.id,
  (select string_agg(distinct a3, ' ') from territory t where ST_Intersects(t.geom, p.geom)),
  (select string_agg(a3 || ':' || km, ' ') from (
     select a3, case when bool_or(ashore) then 0 else
         (select ST_Distance(c.geog, p.geog) / 1000 from coast c
          where c.a3 = near.a3 order by c.geog <-> p.geog limit 1) end as km
     from (select a3, true as ashore from land l where ST_Intersects(l.geom, p.geom)
           union all
           select a3, false from coast c where c.geog && _ST_Expand(p.geog, 70000)) near
     group by a3 offset 0) nearest
   where km <= 70)
from position p order by p.id;
