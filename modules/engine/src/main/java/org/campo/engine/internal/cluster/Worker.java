package org.campo.engine.internal.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.campo.site.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A process that computes for a coordinator. It waits for one to come, and joins again whenever it loses it. */
public final class Worker {
    static final String ROLE = "worker";
    static final Duration POLL = Duration.ofMillis(400);

    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);

    private final NodeSettings settings;
    private final InetSocketAddress coordinator;
    private final int slots;

    /** Refuses a coordinator off loopback, unless the settings have keys. */
    public Worker(NodeSettings settings, InetSocketAddress coordinator, int slots) {
        this.settings = settings;
        this.coordinator = settings.allowed(coordinator);
        this.slots = slots;
    }

    /**
     * Works until the thread is interrupted.
     *
     * @throws InputException if the coordinator refuses this worker's version or certificate
     */
    public void work() throws InterruptedException {
        try (Downloads downloads = new Downloads()) {
            while (true) {
                LOG.info("Waiting for the coordinator at {}", NodeAddress.inWords(coordinator));
                while (!ReachabilityCheck.isAnswered(coordinator, settings.keys())) {
                    Thread.sleep(POLL.toMillis());
                }
                try (Membership membership = new Membership(settings, coordinator, slots, downloads)) {
                    membership.serve();
                } catch (IOException e) {
                    if (Thread.interrupted()) {
                        throw new InterruptedException();
                    }
                    LOG.warn("{}", e.getMessage());
                }
            }
        }
    }
}
