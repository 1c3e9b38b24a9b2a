package org.esimdesk.screening;

import java.util.List;
import org.esimdesk.parties.Party;
import org.esimdesk.radio.Band;

/** A non-geostationary mobile-satellite feeder-link station that qualifies under Annex 2, and the frequencies that it uses. */
public record FeederLinkSite(String name, Party administration, double latitude, double longitude, List<Band> bands) {}
