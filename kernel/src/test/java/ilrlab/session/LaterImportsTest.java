package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What cells import now, and did not in release 0.1.0, must not get in the way of a notebook's own classes. */
class LaterImportsTest extends SessionCase {
    @Test
    void matrixIsOursUntilANotebookDeclaresItsOwn() {
        assertThat(shown("Matrix.of(new double[2][3])")).isEqualTo("2 × 3 matrix");
        assertThat(shown("""
                double corner(Matrix m) { return m.data()[0][0]; }
                record Matrix(double[][] data) {}
                corner(new Matrix(new double[][] {{4}}))""")).isEqualTo("4.0");
    }

    @Test
    void aDeclarationWaitsForTheClassOfALaterCell() {
        shown("record Held(Problem p) {} var held = new Held(Problem.of(\"x\"));");
        assertThat(shown("int unit(Measure m) { return m.name(); }")).contains("line 1", "declare your own Measure");
        shown("%edition 1");
        assertThat(shown("class Room { int size = new Space(2).k() + new Flow(4).k(); }"))
                .isEmpty();
        shown("%edition 2", "record Measure(int name) {}", "record Space(int k) {}", "record Flow(int k) {}");
        assertThat(shown("unit(new Measure(1)) + new Room().size + held.p().name()"))
                .isEqualTo("7x");
    }

    @Test
    void anyOtherMistakeStaysAnError() {
        assertThat(error("void wrong(Lasso lasso) { int k = \"\"; }").get(0)).contains("incompatible types");
        shown("TimeUnit.HOURS");
        assertThat(error("TimeUnit made() { return 1; }").get(0)).contains("incompatible types");
    }

    @Test
    void aCellMayUseAClassThatIsImportedByNameAboveItsOwn() {
        assertThat(shown("Stepper first() { return new Stepper(1); } record Stepper(int k) {} first()"))
                .isEqualTo("Stepper[k=1]");
        assertThat(shown("new Stepper(2)")).isEqualTo("Stepper[k=2]");
    }
}
