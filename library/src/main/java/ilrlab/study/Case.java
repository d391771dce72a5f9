package ilrlab.study;

import ilrlab.problem.Problem;

/** What identifies a test case in a table. In a user's results n may be unknown, and is then 0, and the start empty. */
public record Case(String problem, int n, String start) {
    static Case of(Problem problem) {
        return new Case(problem.name(), problem.size(), problem.start().label());
    }

    @Override
    public String toString() {
        return problem + (n > 0 ? ", n = " + n : "") + (start.isEmpty() ? "" : ", from " + start);
    }
}
