package org.esimdesk.cases.report;

import java.time.Instant;
import org.esimdesk.shared.values.Bandwidth;
import org.esimdesk.shared.values.Frequency;
import org.jspecify.annotations.Nullable;

/** The transmitter whose signal is interfered with: items j to p. */
public record WantedTransmitter(
        @Nullable String identity,
        @Nullable Frequency assignedFrequencyMhz,
        @Nullable Frequency measuredFrequencyMhz,
        @Nullable Instant measuredAt,
        @Nullable String emissionClass,
        @Nullable Bandwidth bandwidthMhz,
        @Nullable String location,
        @Nullable String measuredFrom) {}
