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
    private final Map<ActorRef<Work.Command>, Held> workers = new LinkedHashMap<>();

    private static final class Held {
        final List<Shard> computing = new ArrayList<>();
        int storing;
    }

    Assignments(Ledger ledger) {
        this.ledger = ledger;
    }

    void add(ActorRef<Work.Command> worker) {
        workers.putIfAbsent(worker, new Held());
    }

    void handOut() {
        for (int most = 1; most <= SHARDS_PER_WORKER; most++) {
            for (Map.Entry<ActorRef<Work.Command>, Held> worker : workers.entrySet()) {
                Held held = worker.getValue();
                if (held.computing.size() + held.storing < most) {
                    ledger.next(workers.size()).ifPresent(shard -> {
                        held.computing.add(shard);
                        worker.getKey().tell(new Work.Compute(shard));
                    });
                }
            }
        }
    }

    /** Returns false for a result that comes twice, or after its shard was taken back. */
    boolean accept(ActorRef<Work.Command> worker, Shard shard) {
        Held held = workers.get(worker);
        if (held == null || !held.computing.remove(shard)) {
            return false;
        }
        held.storing++;
        return true;
    }

    void stored(ActorRef<Work.Command> worker) {
        Held held = workers.get(worker);
        if (held != null) {
            held.storing--;
        }
    }

    /** Gives the worker's shards back to the ledger, and returns them. */
    List<Shard> remove(ActorRef<Work.Command> worker) {
        Held held = workers.remove(worker);
        List<Shard> shards = held == null ? List.of() : held.computing;
        shards.forEach(ledger::giveBack);
        return shards;
    }
}
