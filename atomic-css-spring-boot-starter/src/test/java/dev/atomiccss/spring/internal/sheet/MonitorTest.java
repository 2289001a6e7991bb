package dev.atomiccss.spring.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class MonitorTest {
    @Test
    void visitorsCannotUseUpTheNoticesOfALimit(CapturedOutput log) {
        Monitor monitor = new Monitor();
        for (int i = 0; i <= 1000; i++) {
            monitor.refused("[top:" + i + "px]", "no");
        }

        monitor.noticeOnce("full", () -> "There is no room");
        monitor.noticeOnce("full", () -> "There is no room");

        assertThat(log.getAll()).doesNotContain("[top:1000px]").containsOnlyOnce("There is no room");
    }
}
