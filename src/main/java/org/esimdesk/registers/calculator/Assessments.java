package org.esimdesk.registers.calculator;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import org.esimdesk.engineering.annexes.Assessment;
import org.esimdesk.engineering.annexes.Envelope;
import org.esimdesk.engineering.stations.Station;
import org.esimdesk.registers.networks.Network;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Remembers recent calculations, so that a command seldom does one under the writer's lock. */
@Component
public class Assessments {
    private record Inputs(Station station, @Nullable Envelope envelope) {}

    private final Cache<Inputs, Assessment> recent =
            Caffeine.newBuilder().maximumSize(32).softValues().build();

    public Assessment of(Station station, @Nullable Network network) {
        Inputs inputs = new Inputs(
                station, network == null ? null : network.particulars().envelope());
        return recent.get(inputs, unused -> Assessment.of(inputs.station, inputs.envelope));
    }
}
