package org.campo.server.internal.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class SchedulerTest {
    @Test
    void aSmallJobPassesLargeOnesAndTheyAllEnd() throws Exception {
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        BlockingQueue<String> ended = new LinkedBlockingQueue<>();
        CountDownLatch release = new CountDownLatch(1);
        Scheduler scheduler = new Scheduler(
                id -> {
                    try {
                        if (id.startsWith("large")) {
                            release.await();
                        }
                        return ended.add(id);
                    } catch (InterruptedException e) {
                        return false;
                    }
                },
                2,
                Duration.ofMillis(20),
                clock);
        IntStream.range(0, 12).forEach(n -> scheduler.add("large " + n));
        scheduler.add("small");

        assertThat(ended.take()).isEqualTo("small");
        scheduler.remove("large 0").join();
        release.countDown();

        Set<String> rest = new HashSet<>();
        while (rest.size() < 11) {
            assertThat(rest.add(ended.take())).isTrue();
        }
        scheduler.close().join();
        clock.shutdownNow();
        assertThat(rest).doesNotContain("large 0");
        assertThat(ended).isEmpty();
    }
}
