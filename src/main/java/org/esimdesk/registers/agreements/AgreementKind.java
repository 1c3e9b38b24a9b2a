package org.esimdesk.registers.agreements;

import org.esimdesk.shared.refusal.Provision;
import org.esimdesk.shared.values.EsimKind;

/** What an administration can agree to. */
public enum AgreementKind {
    SHORTER_DISTANCE(Provision.ANNEX_3_2_1),
    HIGHER_HORIZON_DENSITY(Provision.ANNEX_3_2_2),
    OVER_TERRITORY(Provision.ANNEX_3_3_3),
    HIGHER_PFD(Provision.ANNEX_3_5),
    FEEDER_LINK_COORDINATION(Provision.ANNEX_2);

    private final Provision provision;

    AgreementKind(Provision provision) {
        this.provision = provision;
    }

    public Provision provision() {
        return provision;
    }

    public boolean concerns(EsimKind carrier) {
        return switch (this) {
            case SHORTER_DISTANCE, HIGHER_HORIZON_DENSITY -> carrier == EsimKind.MARITIME;
            case OVER_TERRITORY, HIGHER_PFD -> carrier == EsimKind.AERONAUTICAL;
            case FEEDER_LINK_COORDINATION -> true;
        };
    }
}
