package org.esimdesk.engineering.screening;

import java.util.List;
import org.esimdesk.shared.parties.Party;
import org.esimdesk.shared.values.Band;

/** A non-geostationary mobile-satellite feeder-link station that qualifies under Annex 2, and the frequencies that it uses. */
public record FeederLinkSite(String name, Party administration, double latitude, double longitude, List<Band> bands) {}
