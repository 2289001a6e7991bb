package dev.atomiccss.demo;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

/** What the form for a new task sends. */
public record TaskForm(
        @NotBlank(message = "Give the task a title.") @Size(max = 60, message = "Keep the title to 60 characters.")
        String title,

        @NotNull(message = "Say how long it takes.")
        @Min(value = 1, message = "It takes at least a week.")
        @Max(value = 6, message = "Split what takes over six weeks.")
        Integer weeks) {}
