package ilrlab.vector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Has the JIT compile SIMD code, on one background thread and one candidate at a time. While solves may be running it
 * takes only what is urgent. Otherwise it takes what they have wanted, the most wanted first, and then what they may want.
 */
final class WarmUp {
    /** After this many rounds the compiler needs the core more than we do. */
    private static final int EAGER_ROUNDS = 12;

    private static final long PAUSE_MILLIS = 4;

    /** After this long the next candidate has its turn, and nobody waits for this one. It is still looked at. */
    private static final long TURN_NANOS = 1_500_000_000;

    /** Now and then the JIT compiles a loop with its vectors boxed. A second copy of it fares better. */
    private static final long RENEWAL_NANOS = 3_000_000_000L;

    /** A JVM with no optimising compiler never gets there. */
    private static final long PATIENCE_NANOS = 20_000_000_000L;

    private static final long SLOW_PAUSE_MILLIS = 100;

    private static final class Attempt {
        private final Candidate candidate;
        private final Kernels simd;
        private final long start = System.nanoTime();
        private IntConsumer call;
        private boolean renewed;

        Attempt(Candidate candidate, Kernels simd) {
            this.candidate = candidate;
            this.simd = simd;
            call = candidate.resume(simd);
        }

        long nanos() {
            return System.nanoTime() - start;
        }

        /** Returns whether that has settled it. */
        boolean round() {
            candidate.exercise(call);
            if (candidate.beatsTwin(call) && !Boxing.happensIn(call)) {
                candidate.adopt();
            } else if (!renewed && nanos() > RENEWAL_NANOS) {
                renewed = true;
                call = candidate.prepare(Simd.loadCopy().orElse(simd));
            }
            return candidate.inUse() || nanos() > PATIENCE_NANOS;
        }
    }

    /** A program that is no kernel never says what its user is doing. */
    private enum User {
        UNKNOWN,
        BUSY,
        IDLE
    }

    private static final Object LOCK = new Object();
    private static final Set<Candidate> SEEN = Collections.newSetFromMap(new WeakHashMap<>());
    private static final List<Candidate> WANTED = new ArrayList<>();
    private static final List<Candidate> SPECULATIVE = new ArrayList<>();
    private static @Nullable Candidate current;
    private static boolean currentIsSpeculative;
    private static boolean running;
    private static User user = User.UNKNOWN;
    private static int waiting;
    private static int waitingForAll;

    private WarmUp() {}

    static void offer(Candidate candidate, boolean speculative) {
        synchronized (LOCK) {
            if (Simd.ADAPTS && (SEEN.add(candidate) || (!speculative && SPECULATIVE.remove(candidate)))) {
                (speculative ? SPECULATIVE : WANTED).add(candidate);
            }
            currentIsSpeculative &= speculative || !candidate.equals(current);
            wake();
        }
    }

    static void giveWay(boolean busy) {
        synchronized (LOCK) {
            user = busy ? User.BUSY : User.IDLE;
            wake();
        }
    }

    /** Until all that is wanted has had its turn; with {@code all}, the speculative too. */
    static void await(boolean all) throws InterruptedException {
        synchronized (LOCK) {
            waiting++;
            waitingForAll += all ? 1 : 0;
            try {
                wake();
                while (running
                        && (current != null || choice() != null)
                        && (all || !WANTED.isEmpty() || !currentIsSpeculative)) {
                    LOCK.wait();
                }
            } finally {
                waiting--;
                waitingForAll -= all ? 1 : 0;
            }
        }
    }

    /** Waits past the end of its turn, until it is in use or nothing is tried any more. Returns whether it is in use. */
    static boolean awaitVerdict(Candidate candidate) throws InterruptedException {
        synchronized (LOCK) {
            while (running && !candidate.inUse()) {
                LOCK.wait();
            }
        }
        return candidate.inUse();
    }

    private static void wake() {
        LOCK.notifyAll();
        if (!running && choice() != null) {
            Thread thread = new Thread(WarmUp::work, "ilr-warm-up");
            thread.setDaemon(true);
            thread.start();
            running = true;
        }
    }

    private static boolean mayWorkOn(Candidate candidate, boolean speculative) {
        return speculative
                ? user != User.BUSY || waitingForAll > 0
                : candidate.isUrgent() || user == User.IDLE || waiting > 0;
    }

    private static @Nullable Candidate choice() {
        Candidate best = null;
        for (Candidate candidate : WANTED) {
            if (mayWorkOn(candidate, false) && (best == null || candidate.demand() > best.demand())) {
                best = candidate;
            }
        }
        return best == null && !SPECULATIVE.isEmpty() && mayWorkOn(SPECULATIVE.get(0), true)
                ? SPECULATIVE.get(0)
                : best;
    }

    /** Puts the candidate back in its line if the user now needs the core. */
    private static boolean stepsAside(Candidate candidate) {
        synchronized (LOCK) {
            if (mayWorkOn(candidate, currentIsSpeculative)) {
                return false;
            }
            (currentIsSpeculative ? SPECULATIVE : WANTED).add(0, candidate);
            return true;
        }
    }

    private static void work() {
        List<Attempt> late = new ArrayList<>();
        boolean ended = false;
        try {
            Optional<Kernels> simd = Simd.load();
            while (!ended) {
                Candidate next = next(late.isEmpty());
                ended = next == null && late.isEmpty();
                if (next != null && simd.isPresent()) {
                    takeTurn(next, simd.get(), late);
                }
                late.removeIf(Attempt::round);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (!ended) {
                synchronized (LOCK) {
                    current = null;
                    running = false;
                    LOCK.notifyAll();
                }
            }
        }
    }

    /** Null if there is none; the thread then ends if it {@code mayEnd}, and else has paused. */
    @SuppressWarnings("WaitNotInLoop") // It is a pause, which new work may cut short.
    private static @Nullable Candidate next(boolean mayEnd) throws InterruptedException {
        synchronized (LOCK) {
            current = choice();
            currentIsSpeculative = SPECULATIVE.remove(current);
            WANTED.remove(current);
            LOCK.notifyAll();
            if (current == null && mayEnd) {
                running = false;
            } else if (current == null) {
                LOCK.wait(SLOW_PAUSE_MILLIS);
            }
            return current;
        }
    }

    private static void takeTurn(Candidate candidate, Kernels simd, List<Attempt> late) throws InterruptedException {
        Attempt attempt;
        try {
            attempt = new Attempt(candidate, simd);
        } catch (NoClassDefFoundError withoutAsm) {
            // A program may have the library's jar alone on its class path. The twin then stays.
            return;
        }
        for (int rounds = 0; !attempt.round(); rounds++) {
            if (attempt.nanos() > TURN_NANOS) {
                late.add(attempt);
                return;
            }
            if (stepsAside(candidate)) {
                return;
            }
            if (rounds >= EAGER_ROUNDS) {
                Thread.sleep(PAUSE_MILLIS);
            }
        }
    }
}
