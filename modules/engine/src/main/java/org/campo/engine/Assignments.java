package org.campo.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pekko.actor.typed.ActorRef;
import org.campo.engine.internal.work.Shard;
import org.campo.engine.internal.work.Work;

/**
 * The workers of a run, and the shards that each holds. A worker gets another only when one of its own has been stored,
 * so a slow store slows the workers instead of filling memory.
 */
final class Assignments {
    /** One to compute while the other is being stored. */
    private static final int SHARDS_PER_WORKER = 2;

    private final Ledger ledger;
    private final Map<ActorRef<Work.Order>, Hands> workers = new LinkedHashMap<>();

    private static final class Hands {
        final List<Shard> computing = new ArrayList<>();
        int storing;
    }

    Assignments(Ledger ledger) {
        this.ledger = ledger;
    }

    void add(ActorRef<Work.Order> worker) {
        workers.putIfAbsent(worker, new Hands());
    }

    void handOut() {
        for (int most = 1; most <= SHARDS_PER_WORKER; most++) {
            for (Map.Entry<ActorRef<Work.Order>, Hands> worker : workers.entrySet()) {
                Hands hands = worker.getValue();
                if (hands.computing.size() + hands.storing < most) {
                    ledger.next(workers.size()).ifPresent(shard -> {
                        hands.computing.add(shard);
                        worker.getKey().tell(new Work.Compute(shard));
                    });
                }
            }
        }
    }

    /** Returns false for a result that comes twice, or after its shard was taken back. */
    boolean accept(ActorRef<Work.Order> worker, Shard shard) {
        Hands hands = workers.get(worker);
        if (hands == null || !hands.computing.remove(shard)) {
            return false;
        }
        hands.storing++;
        return true;
    }

    void stored(ActorRef<Work.Order> worker) {
        Hands hands = workers.get(worker);
        if (hands != null) {
            hands.storing--;
        }
    }

    /** Gives the worker's shards back to the ledger, and returns them. */
    List<Shard> remove(ActorRef<Work.Order> worker) {
        Hands hands = workers.remove(worker);
        List<Shard> held = hands == null ? List.of() : hands.computing;
        held.forEach(ledger::giveBack);
        return held;
    }
}
