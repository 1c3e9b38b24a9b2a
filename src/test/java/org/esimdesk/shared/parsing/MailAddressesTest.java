package org.esimdesk.shared.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MailAddressesTest {
    @ParameterizedTest
    @CsvSource({
        "O'Neil.r&d+esim@Example.org, O'Neil.r&d+esim@example.org",
        "duty@straße.example, duty@xn--strae-oqa.example",
        "duty@пример.рф, duty@xn--e1afmkfd.xn--p1ai",
        "duty@example.भारत, duty@example.xn--h2brj9c"
    })
    void aDomainInAnyScriptLeavesInAscii(String typed, String sent) {
        assertThat(MailAddresses.forSmtp(typed)).isEqualTo(sent);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "søren@example.org",
                "ačĊb@example.org",
                "a..b@example.org",
                ".a@example.org",
                "a@example",
                "a@example.org.",
                "a@-example.org",
                "a@example..org",
                "a@example.org, b@example.org",
                "a@example.org\nBcc: b",
                "a@b@example.org"
            })
    void whatAServerCannotCarryIsNoAddress(String typed) {
        assertThat(MailAddresses.isOne(typed)).isFalse();
    }
}
