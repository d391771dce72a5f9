package ilrlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterMagicTest extends SessionCase {
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            var a = 1f; # a = 0.1 # a == 0.1f
            String b = ""; # b = null # b == null
            String c; # c = -1e999 # c.equals("-inf")
            int[] d; # d = "[1, 1e3]" # d[1] == 1000
            String[] e; # e = ["p, q", 1] # e[0].equals("p, q") && e[1].equals("1")
            var f = List.of(new int[0]); # f = [[1, 2]] # f.get(0)[1] == 2
            Map<String, Double> g; # g = {"k": 1} # g.get("k") == 1.0
            ; # h = [1, 3000000000] # h instanceof long[]
            ; # i = [1, "x", null, [true]] # i[0].equals(1) && i[2] == null && i[3] instanceof boolean[]
            ; # j = [{"k": {"l": 0.5}}] # j[0].toString().equals("{k={l=0.5}}")
            """)
    void aValueTakesTheDeclaredTypeOrElseItsOwn(String declaration, String setting, String claim) {
        assertThat(shown(declaration + "\n%parameter " + setting + "\n" + claim).strip())
                .isEqualTo("true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            n = 1.5 # n needs a whole number
            n = [1] # n takes one int, not '[1]'
            n = null # n takes one int, not 'null'
            n = one # Put text in double quotes
            n = 1; n++ # is no JSON
            n = # is no JSON
            n # Write %parameter NAME = JSON
            class = 1 # a name that Java allows
            """)
    void aBadSettingIsNamedAndChangesNothing(String setting, String message) {
        shown("int n = 3;");
        assertThat(error("%parameter " + setting)).singleElement().asString().contains(message);
        assertThat(shown("n").strip()).isEqualTo("3");
    }
}
