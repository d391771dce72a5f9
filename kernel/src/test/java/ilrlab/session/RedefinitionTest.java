package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RedefinitionTest extends SessionCase {
    @Test
    void anOverloadJoinsItsMethod() {
        assertThat(shown(
                        "static double g(int x) { return x; }",
                        "g(1)",
                        "static double g(double x) { return 2*x; }",
                        "g(1.5)"))
                .isEqualTo("3.0");
        assertThat(shown("g(1)")).isEqualTo("1.0");
    }

    @Test
    void theSameCellRunsAgain() {
        assertThat(shown("int[] c = {0};", "var v = ++c[0]; v")).isEqualTo("1");
        assertThat(shown("var v = ++c[0]; v")).isEqualTo("2");
    }

    @Test
    void aVariableOutlivesTheMethodThatSetIt() {
        assertThat(shown("double step() { return .5; }", "var a = step();", "double step() { return .9; }", "a"))
                .isEqualTo("0.5");
        assertThat(shown("String step() { return \"\"; }", "a")).isEqualTo("0.5");
        assertThat(shown("int base = 3; double twice = 2 * base;", "String base = \"\";", "twice"))
                .isEqualTo("6.0");
    }

    @Test
    void classesMayNameEachOther() {
        assertThat(shown("class Rule { Run r; } class Run { Rule q; } new Run().q == null"))
                .isEqualTo("true");
    }

    @Test
    void aUsersNamesWinOverOurs() {
        assertThat(shown("record Chart(int k) {} String input(String s) { return s; }", "input(\"\" + new Chart(1))"))
                .isEqualTo("Chart[k=1]");
        assertThat(shown("import java.awt.List;", "List.class.getName()")).isEqualTo("java.awt.List");
        assertThat(shown("import java.util.List; import java.io.*;", "List.of(Status.CONVERGED)"))
                .isEqualTo("[converged]");
    }

    @Test
    void aLambdaSeesNewValuesAndNewMethods() {
        shown(
                "double mu = 1; double h(double x) { return x; }",
                "DoubleUnaryOperator f = x -> mu * h(x);",
                "f.applyAsDouble(1)");
        assertThat(shown("double mu = 3;", "f.applyAsDouble(1)")).isEqualTo("3.0");
        assertThat(shown("double h(double x) { return 10 * x; }", "f.applyAsDouble(1)"))
                .isEqualTo("30.0");
        assertThat(shown("int mu = 5;")).contains("still use the earlier mu");
        assertThat(shown("long h(double x) { return 1; }")).contains("still use the earlier h");
        assertThat(shown("int nu = 1; DoubleSupplier s = () -> nu;", "double nu = 2; DoubleSupplier s = () -> nu;"))
                .isEmpty();
    }

    @Test
    void aMistakenDeclarationLosesNothing() {
        shown("int kept = 7; int seven() { return kept; } record Box(int k) {} var box = new Box(1);");
        error("int kept = \"eight\";");
        error("int kept = nothing;");
        error("int kept = 1 / 0;");
        error("String kept = \"\" + 1 / 0;");
        assertThat(error("long kept = 2L * kept;").get(0)).contains("another name");
        error("int seven() { return \"\"; }");
        error("record Box(int k) { int k = 2; }");
        assertThat(text).isEmpty();
        assertThat(shown("kept + \" \" + seven() + \" \" + box")).isEqualTo("7 7 Box[k=1]");
    }

    @Test
    void aDeclarationWithoutAValueResets() {
        assertThat(shown("int fresh = 4;", "int fresh;", "fresh")).isEqualTo("0");
    }

    @Test
    void theUserIsToldWhenAChangedClassEmptiesAVariable() {
        assertThat(shown("record P(int x) {} P p = new P(1);", "record P(int x) {}", "p"))
                .isEqualTo("P[x=1]");
        assertThat(shown("record P(int x, int y) {}")).contains("p has lost its value");
        assertThat(shown("var ps = List.of(new P(1, 2));", "record P(int x) {} P p = new P(3);"))
                .startsWith("ps has lost its value")
                .hasLineCount(1);
    }

    @Test
    void importsLoseNoVariable() {
        shown(
                "import java.math.BigInteger; var big = BigInteger.TEN; Timer timer = null; Map<String, Timer> none = Map.of();",
                "Timer ticking = new Timer(true);");
        error("import java.maths.BigInteger;");
        assertThat(shown("import javax.swing.*;", "big.add(BigInteger.ONE) + \" \" + (ticking != null)"))
                .isEqualTo("11 true");
    }

    @Test
    void aSealedTypeGainsASubtype() {
        String shapes = "sealed interface Shape permits Ci%s {} record Ci(int r) implements Shape {} ";
        assertThat(shown(
                        shapes.formatted(""),
                        shapes.formatted(", Tr") + "record Tr(int s) implements Shape {} Shape t = new Tr(1); t"))
                .isEqualTo("Tr[s=1]");
    }

    @Test
    void theUserIsToldWhatAChangeBreaks() {
        assertThat(shown("int shared = 7; int plus(int n) { return n + shared; }", "double shared = 1.5;"))
                .startsWith("plus no longer compiles: incompatible types");
        assertThat(shown("int shared = 1;", "plus(1)")).isEqualTo("2");
    }
}
