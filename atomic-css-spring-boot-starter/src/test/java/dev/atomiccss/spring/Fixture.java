package dev.atomiccss.spring;

import dev.atomiccss.style.Css;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The application under test. Its pages take their classes from the request, so no file has them. */
@SpringBootConfiguration
@EnableAutoConfiguration
@Import(Fixture.Pages.class)
public class Fixture {
    @Controller
    static class Pages {
        @RequestMapping("/t/{template}")
        String render(@PathVariable String template, @RequestParam Map<String, String> parameters, Model model) {
            model.addAllAttributes(parameters);
            return parameters.containsKey("part") ? template + " :: " + parameters.get("part") : template;
        }

        @GetMapping("/async")
        Callable<ModelAndView> later(@RequestParam Map<String, String> parameters) {
            return () -> new ModelAndView("page", parameters);
        }

        @GetMapping("/styled")
        ModelAndView styled(@RequestParam int width) {
            Css style = Css.style().set("w", width).set("p", 1);
            return new ModelAndView("page", Map.of("classes", style + " p-4", "style", style));
        }

        @GetMapping("/fail")
        String fail() {
            throw new org.springframework.web.server.ResponseStatusException(HttpStatus.GONE);
        }
    }
}
