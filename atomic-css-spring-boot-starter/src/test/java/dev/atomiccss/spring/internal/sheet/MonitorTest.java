package dev.atomiccss.spring.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class MonitorTest {
    @Test
    void visitorsCannotUseUpTheNoticesOfALimit() {
        Monitor monitor = new Monitor();
        for (int i = 0; i <= 1000; i++) {
            monitor.refused("[top:" + i + "px]", "no");
        }

        AtomicInteger worded = new AtomicInteger();
        monitor.noticeOnce("full", () -> "Notice " + worded.incrementAndGet());
        monitor.noticeOnce("full", () -> "Notice " + worded.incrementAndGet());

        assertThat(monitor.mayWarn("[left:0px]")).isFalse();
        assertThat(worded).hasValue(1);
    }
}
