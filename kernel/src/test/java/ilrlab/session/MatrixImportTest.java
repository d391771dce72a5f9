package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MatrixImportTest extends SessionCase {
    @Test
    void matrixIsOursUntilANotebookDeclaresItsOwn() {
        assertThat(shown("Matrix.of(new double[2][3])")).isEqualTo("2 × 3 matrix");
        assertThat(shown("""
                double corner(Matrix m) { return m.data()[0][0]; }
                record Matrix(double[][] data) {}
                corner(new Matrix(new double[][] {{4}}))""")).isEqualTo("4.0");
    }
}
