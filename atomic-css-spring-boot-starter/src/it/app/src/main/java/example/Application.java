package example;

import java.lang.management.ManagementFactory;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@SpringBootApplication
@Controller
public class Application {
    public static void main(String[] args) {
        SpringApplication.run(Application.class, args);
    }

    @GetMapping("/page")
    ModelAndView page(@RequestParam(defaultValue = "") String classes, @RequestParam(defaultValue = "") String html) {
        return new ModelAndView("page", Map.of("classes", classes.split(" "), "html", html, "thread", Thread.currentThread()));
    }

    @GetMapping("/heap")
    @ResponseBody
    String retainedHeap() {
        System.gc();
        return String.valueOf(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
}
