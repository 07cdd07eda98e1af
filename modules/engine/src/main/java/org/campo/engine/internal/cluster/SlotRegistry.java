package org.campo.engine.internal.cluster;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.MemberStatus;
import org.apache.pekko.cluster.typed.Cluster;
import org.campo.engine.internal.work.Work;
import org.campo.site.Scenario;

/** A run's side of its remote workers: it serves them its files, and gives each of their seats a {@link SlotProxy}. */
final class SlotRegistry extends AbstractBehavior<Wire.ToRun> {
    private record Vacated(ActorRef<Wire.ToSeat> seat) implements Wire.ToRun {}

    private final Bundle bundle;
    private final ActorRef<Work.Report> supervisor;
    private final Duration timeout;
    private final Map<ActorRef<Wire.ToSeat>, ActorRef<Work.Order>> standIns = new HashMap<>();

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
                .onMessage(Wire.FromSeat.class, this::onSeat)
                .onMessage(Vacated.class, this::onVacated)
                .build();
    }

    private Behavior<Wire.ToRun> onFetch(Wire.Fetch fetch) {
        fetch.replyTo().tell(new Wire.Part(bundle.read(fetch.file(), fetch.offset())));
        return this;
    }

    /** A seat that was given up and then pulses again starts afresh, and its old results are dropped. */
    private Behavior<Wire.ToRun> onSeat(Wire.FromSeat message) {
        ActorRef<Work.Order> standIn = standIns.get(message.seat());
        if (standIn != null) {
            standIn.tell(message);
        } else if (message instanceof Wire.Pulse && isMember(message.seat())) {
            standIn = getContext().spawnAnonymous(SlotProxy.create(message.seat(), supervisor, timeout));
            standIns.put(message.seat(), standIn);
            getContext().watchWith(standIn, new Vacated(message.seat()));
            supervisor.tell(new Work.Joined(standIn));
        }
        return this;
    }

    private boolean isMember(ActorRef<Wire.ToSeat> seat) {
        return StreamSupport.stream(
                        Cluster.get(getContext().getSystem())
                                .state()
                                .getMembers()
                                .spliterator(),
                        false)
                .anyMatch(member -> member.address().equals(seat.path().address())
                        && !member.status().equals(MemberStatus.down()));
    }

    private Behavior<Wire.ToRun> onVacated(Vacated vacated) {
        standIns.remove(vacated.seat());
        return this;
    }
}
