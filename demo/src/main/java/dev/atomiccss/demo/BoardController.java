package dev.atomiccss.demo;

import dev.atomiccss.style.Css;
import jakarta.validation.Valid;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
class BoardController {
    private final Board board;

    private final Css grow;

    BoardController(Board board, Css grow) {
        this.grow = grow;
        this.board = board;
    }

    @GetMapping("/")
    String show(Model model) {
        return page(model.addAttribute("form", new TaskForm("", 2)), "board");
    }

    @PostMapping("/tasks")
    String add(@Valid @ModelAttribute("form") TaskForm form, BindingResult errors, Model model) {
        if (errors.hasErrors()) {
            return page(model, "board");
        }
        board.add(form.title(), form.weeks());
        return "redirect:/";
    }

    /** The fragment brings a width that the page has never had. */
    @PostMapping("/tasks/{id}/advance")
    String advance(@PathVariable int id, Model model) {
        board.advance(id);
        return page(model, "board :: work");
    }

    @GetMapping("/about")
    String about() {
        return "about";
    }

    private String page(Model model, String view) {
        model.addAttribute("tasks", board.tasks())
                .addAttribute("statuses", Status.values())
                .addAttribute("grow", grow);
        return view;
    }
}
