package org.esimdesk.users.notifications;

import java.util.concurrent.TimeUnit;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** The portal's regular rounds. The commands that open a store make none, and so send nothing. */
@Component
@ConditionalOnWebApplication
class NoticeSchedule {
    private final Reminders reminders;
    private final MailDispatcher dispatcher;

    NoticeSchedule(Reminders reminders, MailDispatcher dispatcher) {
        this.reminders = reminders;
        this.dispatcher = dispatcher;
    }

    @Scheduled(initialDelay = 20, fixedDelay = 60, timeUnit = TimeUnit.SECONDS)
    void remind() {
        reminders.sendDue();
    }

    @Scheduled(initialDelay = 2, fixedDelay = 2, timeUnit = TimeUnit.SECONDS)
    void deliver() {
        dispatcher.deliverDue();
    }
}
