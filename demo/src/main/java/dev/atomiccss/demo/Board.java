package dev.atomiccss.demo;

import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** The tasks, in memory. */
@Component
class Board {
    private static final int WEEKS = 12;

    private final List<Task> tasks = new ArrayList<>(List.of(
            new Task(0, "Single sign-on", "Accounts", 1, 3, 100),
            new Task(1, "Usage-based invoices", "Billing", 2, 5, 82),
            new Task(2, "Search across projects", "Search", 4, 4, 58),
            new Task(3, "Offline drafts", "Mobile", 5, 6, 23),
            new Task(4, "Audit log export", "Accounts", 9, 3, 0),
            new Task(5, "Saved filters", "Search", 10, 3, 0)));

    synchronized List<Task> tasks() {
        return List.copyOf(tasks);
    }

    synchronized void add(String title, int weeks) {
        tasks.add(new Task(tasks.size(), title, "New", WEEKS + 1 - weeks, weeks, 0));
    }

    synchronized void advance(int id) {
        tasks.replaceAll(task -> task.id() == id ? task.advanced() : task);
    }
}
