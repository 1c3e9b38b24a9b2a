package org.esimdesk.cases.model;

import java.time.Duration;
import java.util.stream.IntStream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The days allowed for each duty: the {@code esim.targets.*} settings. They are service targets; neither the Resolution
 * nor Article 15 sets a deadline. A case keeps its own copy, so that a replay gives the due times that were shown.
 */
@ConfigurationProperties("esim.targets")
public record ServiceTargets(
        @DefaultValue("2") int acknowledgeDays,
        @DefaultValue("2") int nameContactDays,
        @DefaultValue("7") int provideInformationDays,
        @DefaultValue("7") int takeMeasureDays,
        @DefaultValue("7") int completeMeasureDays,
        @DefaultValue("1") int confirmOrderDays,
        @DefaultValue("14") int closeDays,
        @DefaultValue("14") int addPartyDays,
        @DefaultValue("7") int messageDays,
        @DefaultValue("1") int urgentDays) {
    private static final int MOST_DAYS = 365;

    public ServiceTargets {
        if (IntStream.of(
                        acknowledgeDays,
                        nameContactDays,
                        provideInformationDays,
                        takeMeasureDays,
                        completeMeasureDays,
                        confirmOrderDays,
                        closeDays,
                        addPartyDays,
                        messageDays,
                        urgentDays)
                .anyMatch(days -> days < 1 || days > MOST_DAYS)) {
            throw new IllegalArgumentException("Each of esim.targets.* must be from 1 to " + MOST_DAYS + " days");
        }
    }

    Duration allowedFor(Obligation obligation, boolean urgent) {
        int days = switch (obligation) {
            case ACKNOWLEDGE -> acknowledgeDays;
            case NAME_CONTACT -> nameContactDays;
            case PROVIDE_INFORMATION -> provideInformationDays;
            case TAKE_MEASURE -> takeMeasureDays;
            case COMPLETE_MEASURE -> completeMeasureDays;
            case CONFIRM_ORDER -> confirmOrderDays;
            case CLOSE -> closeDays;
            case ADD_PARTY -> addPartyDays;
            case MESSAGE -> messageDays;
        };
        return Duration.ofDays(urgent ? Math.min(days, urgentDays) : days);
    }
}
