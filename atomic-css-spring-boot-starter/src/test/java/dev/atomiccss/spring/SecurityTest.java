package dev.atomiccss.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;

class SecurityTest {
    private static App app;

    @EnableWebSecurity
    static class Secured {
        @Bean
        SecurityFilterChain chain(HttpSecurity http) {
            return http.authorizeHttpRequests(requests -> requests.requestMatchers("/atomic.css")
                            .permitAll()
                            .requestMatchers("/t/page")
                            .permitAll()
                            .anyRequest()
                            .authenticated())
                    .formLogin(login -> login.loginPage("/t/page"))
                    .headers(headers -> headers.contentSecurityPolicy(
                            policy -> policy.policyDirectives("default-src 'self'; style-src 'self' 'nonce-abc'")))
                    .build();
        }
    }

    @BeforeAll
    static void start() {
        app = App.start(List.of(Secured.class));
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void theStylesheetKeepsItsCacheHeadersAndMakesNoSession() {
        HttpResponse<byte[]> sheet = app.get(App.linkIn(app.text("/t/page")));

        assertThat(app.get("/t/live").statusCode()).isEqualTo(302);
        assertThat(App.header(sheet, "Cache-Control")).isEqualTo("public, max-age=31536000, immutable");
        assertThat(sheet.headers().map()).doesNotContainKeys("set-cookie", "pragma", "expires");
    }

    @ParameterizedTest
    @CsvSource({"cspNonce=abc, 3px", "ownNonce=abc, 3px", "none=1, 0px"})
    void underAStrictPolicyTheLinkNeedsNothingAndLocalStylesNeedTheNonce(String nonce, String padding) {
        Browser.open(app.base() + App.page("m-7 p-[3px]") + "&" + nonce);

        assertThat(Browser.style("#x", "margin-top") + " " + Browser.style("#x", "padding-top"))
                .isEqualTo("28px " + padding);
    }
}
