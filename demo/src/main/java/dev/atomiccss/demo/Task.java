package dev.atomiccss.demo;

/**
 * A piece of work.
 *
 * @param start the first week, from 1
 * @param progress in percent
 */
public record Task(int id, String title, String area, int start, int weeks, int progress) {
    private static final int STEP = 17;

    public Status status() {
        return Status.at(progress);
    }

    Task advanced() {
        return new Task(id, title, area, start, weeks, Math.min(100, progress + STEP));
    }
}
