package org.esimdesk.users.signin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.util.function.IntFunction;
import org.esimdesk.shared.refusal.Refusal;
import org.esimdesk.users.signin.SignInThrottle.Guess;
import org.junit.jupiter.api.Test;

/** The limits that a test on one address cannot reach. {@link ExpiryTest} has the others. */
class SignInThrottleTest {

    private final SignInThrottle throttle = new SignInThrottle(Clock.systemUTC());

    @Test
    void anAccountTakesFiftyGuessesFromHoweverManyAddresses() {
        assertThat(admitted(n -> Guess.ofPassword(n % 2 == 0 ? "karen" : "KAREN", "192.0.2." + n)))
                .isEqualTo(50);
    }

    @Test
    void anAddressGetsAHundredGuessesAtHoweverManyAccounts() {
        assertThat(admitted(n -> Guess.ofPassword("officer" + n, "192.0.2.1"))).isEqualTo(100);
    }

    private int admitted(IntFunction<Guess> guess) {
        int admitted = 0;
        try {
            for (; admitted < 200; admitted++) {
                throttle.admit(guess.apply(admitted));
            }
        } catch (Refusal tooMany) {
            assertThat(tooMany.kind()).isEqualTo(Refusal.Kind.TOO_MANY);
        }
        return admitted;
    }
}
