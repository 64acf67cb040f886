# Rosenbrock's valley, cut off by a bound. The minimum is at x = 0.5, y = 0.25.
var x >= -2, <= 0.5, := -1.2;
var y >= -2, <= 2, := 1;

minimize height: 100 * (y - x^2)^2 + (1 - x)^2;
