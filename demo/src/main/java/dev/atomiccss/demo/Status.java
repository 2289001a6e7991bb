package dev.atomiccss.demo;

/** A column of the board. Its colour is data: no file spells out {@code bg-amber-500}. */
public enum Status {
    PLANNED("Planned", "slate"),
    BUILDING("Building", "sky"),
    IN_REVIEW("In review", "amber"),
    SHIPPED("Shipped", "emerald");

    private static final int REVIEW_FROM = 75;

    private final String label;
    private final String color;

    Status(String label, String color) {
        this.label = label;
        this.color = color;
    }

    static Status at(int progress) {
        return progress == 0 ? PLANNED : progress < REVIEW_FROM ? BUILDING : progress < 100 ? IN_REVIEW : SHIPPED;
    }

    public String label() {
        return label;
    }

    public String color() {
        return color;
    }
}
