package org.esimdesk.engineering.atlas;

/**
 * The edges of an area's land.
 *
 * @param parts for each node, the polygon that all its edges belong to, or {@link #SEVERAL}
 */
@SuppressWarnings("ArrayRecordComponent")
record LandTree(BallTree edges, int[] parts) {
    static final int SEVERAL = -2;
}
