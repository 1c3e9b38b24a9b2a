package org.esimdesk.engineering.screening;

/** What an episode is about. Each says what its value and its limit are. */
public enum EpisodeKind {
    /** In a territory without its authorization. No value. */
    TERRITORY(TrackResult.NEEDS_SOMETHING, Need.AUTHORIZATION),
    /** Kilometres from the coast. */
    COAST(TrackResult.NEEDS_SOMETHING, Need.AGREEMENT),
    /** Kilometres from a territory in which the map has no coast near; the limit is the one from a coast. */
    POSSIBLE_COAST(TrackResult.NEEDS_SOMETHING, Need.AGREEMENT),
    /** dB(W/14 MHz) towards the horizon. */
    HORIZON(TrackResult.NEEDS_SOMETHING, Need.AGREEMENT_OR_LESS_POWER),
    /** The margin in dB under the mask; the limit is 0, or below it by an agreed excess. */
    PFD(TrackResult.NEEDS_SOMETHING, Need.AGREEMENT_OR_LESS_POWER),
    /** Over a territory with terrestrial services in the band. No value. */
    OVERFLIGHT(TrackResult.NEEDS_SOMETHING, Need.AGREEMENT_IF_LICENSED),
    /** Under an order to disable transmission. No value. */
    DISABLED(TrackResult.NEEDS_SOMETHING, Need.ORDER_TO_ENABLE),
    /** Kilometres from a feeder-link station, where transmission should be restricted. */
    FEEDER_LINK_RESTRICT(TrackResult.ADVICE, Need.COORDINATION),
    /** Kilometres from a feeder-link station, where it should cause no harmful interference. */
    FEEDER_LINK_CARE(TrackResult.ADVICE, Need.COORDINATION),
    /** The satellite's elevation in degrees. */
    OUT_OF_VIEW(TrackResult.OUT_OF_VIEW, Need.NOTHING),
    /** The pfd could not be checked. No value. */
    NO_ALTITUDE(TrackResult.UNCHECKED, Need.NOTHING),
    /** The logged frequency in MHz, which the Resolution does not cover. */
    OUTSIDE_THE_BAND(TrackResult.UNCHECKED, Need.NOTHING),
    /** Minutes between two positions. Nothing is supposed about them. */
    GAP(TrackResult.UNCHECKED, Need.NOTHING),
    /** In or near land for which no administration is known to answer. No value. */
    UNDETERMINED(TrackResult.UNCHECKED, Need.NOTHING);

    private final TrackResult result;
    private final Need need;

    EpisodeKind(TrackResult result, Need need) {
        this.result = result;
        this.need = need;
    }

    public TrackResult result() {
        return result;
    }

    public Need need() {
        return need;
    }
}
