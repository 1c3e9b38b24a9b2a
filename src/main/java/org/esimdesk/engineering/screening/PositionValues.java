package org.esimdesk.engineering.screening;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What the map and the Annexes say of one position. Keys are the map's own codes, in their order. Those that are not for
 * the terminal's kind are empty.
 *
 * @param territories every one that holds the position
 * @param coastKm a ship's distance from each coastal State within 70 km; 0 on its land
 * @param unmappedCoasts States that are possibly within 70 km of a ship: their territory is near, but no mapped coast
 * @param pfdMarginDb an aircraft's least margin on each territory's land in sight, where it is below {@link
 *     PositionCalculator#LISTED_BELOW_DB}; null where it is needed and the altitude is not known
 * @param elevationDeg of the satellite; null with no station
 * @param inView whether that is at least the station's minimum, or is not known
 */
public record PositionValues(
        List<String> territories,
        SortedMap<String, Double> coastKm,
        List<String> unmappedCoasts,
        @Nullable SortedMap<String, Double> pfdMarginDb,
        @Nullable Double elevationDeg,
        boolean inView) {}
