package org.esimdesk.engineering.atlas;

import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** Makes polygons valid. */
final class PolygonRepair {
    private PolygonRepair() {}

    /** What any of them covers, as polygons that do not cross or overlap, with every vertex on a grid. */
    static Geometry merged(List<Geometry> polygons, double stepsPerDegree) {
        Geometry all = GeoJsonFile.GEOMETRY.createMultiPolygon(GeometryFactory.toPolygonArray(polygons));
        Geometry valid = all.isValid() ? all : GeometryFixer.fix(all);
        Geometry rounded = GeometryPrecisionReducer.reducePointwise(valid, new PrecisionModel(stepsPerDegree));
        return rounded.isValid() ? rounded : GeometryPrecisionReducer.reduce(valid, new PrecisionModel(stepsPerDegree));
    }
}
