package org.esimdesk.engineering.screening;

import java.time.Instant;
import java.util.List;

/**
 * A part of a track to draw in one colour. It crosses neither a gap nor 180°.
 *
 * @param points each a latitude and a longitude, as Leaflet takes them; a lone position has one
 */
public record Stretch(TrackResult result, Instant from, Instant until, List<List<Double>> points) {}
