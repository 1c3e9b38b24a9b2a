package org.esimdesk.users.accounts;

import org.esimdesk.eventstore.events.StreamType;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class AccountStream {
    private AccountStream() {}

    @Bean
    static StreamType<Account, AccountEvent> accountStreamType() {
        return Account.STREAM;
    }
}
