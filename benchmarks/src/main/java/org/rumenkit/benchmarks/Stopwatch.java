package org.rumenkit.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.function.DoubleSupplier;
import javax.management.JMException;
import javax.management.ObjectName;

/** Repeats a round of work until its time is steady, or the case has had its share of the run's time. */
final class Stopwatch {
    /** A case may take this much of the time that is left, so a late run shortens its later cases. */
    private static final double SHARE = 0.15;

    /** The fastest round of a case, in microseconds a diet, and whether the rounds became steady. */
    record Reading(double microseconds, boolean steady) {
        Timing as(String problem, String solver, int threads, String note) {
            return new Timing(problem, solver, threads, microseconds, note, steady);
        }
    }

    private final double span;
    private final double deadline;

    /** Takes the seconds for which times must be steady, and the seconds from the JVM's start to the deadline. */
    Stopwatch(double span, double deadline) {
        this.span = span;
        this.deadline = deadline;
    }

    double secondsLeft() {
        return deadline - ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
    }

    /** Returns the seconds that a case may take if it starts now. */
    double share() {
        return Math.max(0, SHARE * secondsLeft());
    }

    /** Times at least one round. A round returns a positive result, so that its work cannot be optimised away. */
    Reading time(int diets, DoubleSupplier round) {
        Steadiness steadiness = new Steadiness(span);
        long end = System.nanoTime() + (long) (share() * 1e9);
        do {
            long start = System.nanoTime();
            double methane = round.getAsDouble();
            double seconds = (System.nanoTime() - start) / 1e9;
            if (!(methane > 0)) {
                throw new IllegalStateException("A round gave no methane");
            }
            steadiness.add(seconds, isCompiling());
        } while (!steadiness.isReached() && System.nanoTime() + steadiness.fastest() * 1e9 < end);
        return new Reading(1e6 * steadiness.fastest() / diets, steadiness.isReached());
    }

    /**
     * Asks HotSpot for the methods that it is compiling or has queued, which it lists as Class::method.
     * CompilationMXBean counts a compilation only once it has ended. On another JVM the times alone decide.
     */
    private static boolean isCompiling() {
        try {
            ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
            Object queue = ManagementFactory.getPlatformMBeanServer().invoke(commands, "compilerQueue", null, null);
            return queue.toString().contains("::");
        } catch (JMException notHotSpot) {
            return false;
        }
    }
}
