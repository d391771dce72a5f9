// ilr run check-then-solve.jsh "x^3 + x - 1"
// Exits with 3 if the formula is not monotone, and with 1 if the solve fails.
String formula = args.length > 0 ? args[0] : "2x - x[i-1] - x[i+1] + exp(x) - 2";

var checked = %check $formula --n 200
if (!checked.monotone()) System.exit(3);

var solved = %solve $formula --n 200 --method auto
/exit solved.converged() ? 0 : 1
