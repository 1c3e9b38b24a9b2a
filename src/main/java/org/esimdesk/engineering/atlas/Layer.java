package org.esimdesk.engineering.atlas;

/** A shape with its indexes, each built when it is first needed: most uses touch a few areas only. */
final class Layer {
    private final Shape shape;
    private final Lazy<PolygonIndex> interior;
    private final Lazy<BallTree> shore;
    private final Lazy<LandTree> land;

    /** @param leewayDeg by how much the shape may be simplified for measuring distances */
    Layer(Shape shape, double leewayDeg) {
        Lazy<Chords> chords = new Lazy<>(() -> new Chords(shape, leewayDeg));
        this.shape = shape;
        this.interior = new Lazy<>(() -> new PolygonIndex(shape));
        this.shore = new Lazy<>(() -> BallTreeBuilder.shore(chords.get()));
        this.land = new Lazy<>(() -> BallTreeBuilder.land(chords.get()));
    }

    Shape shape() {
        return shape;
    }

    int partAt(double latitude, double longitude) {
        return interior.get().partAt(latitude, longitude);
    }

    BallTree shore() {
        return shore.get();
    }

    LandTree land() {
        return land.get();
    }
}
