package dev.atomiccss.demo;

import dev.atomiccss.style.Css;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class DemoApplication {
    public static void main(String[] args) {
        SpringApplication.run(DemoApplication.class, args);
    }

    /** Keyframes are more than a utility can say, so this style is written in Java. */
    @Bean
    Css grow() {
        return Css.style()
                .variant(
                        "motion-safe",
                        Css.style()
                                .set("transform-origin", "left")
                                .animate(
                                        "500ms ease-out",
                                        Map.of("from", Css.style().set("scale", "0 1"))));
    }
}
