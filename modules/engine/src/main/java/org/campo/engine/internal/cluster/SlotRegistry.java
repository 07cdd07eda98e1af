package org.campo.engine.internal.cluster;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.campo.engine.internal.work.Work;
import org.campo.site.Scenario;

/** A run's side of its remote workers: it serves them its files, and gives each of their slots a {@link SlotProxy}. */
final class SlotRegistry extends AbstractBehavior<Wire.ToRun> {
    private record ProxyStopped(ActorRef<Wire.ToSlot> slot) implements Wire.ToRun {}

    private final Bundle bundle;
    private final ActorRef<Work.Report> supervisor;
    private final Duration timeout;
    private final Map<ActorRef<Wire.ToSlot>, ActorRef<Work.Command>> proxies = new HashMap<>();

    private SlotRegistry(
            ActorContext<Wire.ToRun> context, Scenario scenario, ActorRef<Work.Report> supervisor, Duration timeout) {
        super(context);
        bundle = new Bundle(scenario);
        this.supervisor = supervisor;
        this.timeout = timeout;
    }

    static Behavior<Wire.ToRun> create(Scenario scenario, ActorRef<Work.Report> supervisor, Duration timeout) {
        return Behaviors.setup(context -> new SlotRegistry(context, scenario, supervisor, timeout));
    }

    @Override
    public Receive<Wire.ToRun> createReceive() {
        return newReceiveBuilder()
                .onMessage(Wire.Fetch.class, this::onFetch)
                .onMessage(Wire.FromSlot.class, this::onSlot)
                .onMessage(ProxyStopped.class, this::onProxyStopped)
                .build();
    }

    private Behavior<Wire.ToRun> onFetch(Wire.Fetch fetch) {
        fetch.replyTo().tell(new Wire.Part(bundle.read(fetch.file(), fetch.offset(), fetch.bytes())));
        return this;
    }

    /** A slot that was given up and then sends heartbeats again starts afresh, and its old results are dropped. */
    private Behavior<Wire.ToRun> onSlot(Wire.FromSlot message) {
        if (message instanceof Wire.Result part) {
            part.replyTo().tell(new Wire.Receipt(part.number()));
        }
        ActorRef<Work.Command> proxy = proxies.get(message.slot());
        if (proxy != null) {
            proxy.tell(message);
        } else if (message instanceof Wire.Heartbeat && isMember(message.slot())) {
            proxy = getContext().spawnAnonymous(SlotProxy.create(message.slot(), supervisor, timeout));
            proxies.put(message.slot(), proxy);
            getContext().watchWith(proxy, new ProxyStopped(message.slot()));
            supervisor.tell(new Work.Joined(proxy));
        }
        return this;
    }

    private boolean isMember(ActorRef<Wire.ToSlot> slot) {
        for (Member member : Cluster.get(getContext().getSystem()).state().getMembers()) {
            if (member.address().equals(slot.path().address())
                    && !member.status().equals(MemberStatus.down())) {
                return true;
            }
        }
        return false;
    }

    private Behavior<Wire.ToRun> onProxyStopped(ProxyStopped stopped) {
        proxies.remove(stopped.slot());
        return this;
    }
}
