// Loops that only scale a real do most of their passes at once.

(real, integer) Normalised(real x)
    real m = x;
    integer e = 0;
    while m < 1.0 do
        m = m * 2.0;  e = e - 1;
    while m >= 2.0 do
        m = m / 2.0;  e = e + 1;
    return (m, e);

(real, integer) InSteps(real x)
    real m = x;
    integer n = 5;
    while m > 3.0 do
        n = n + 3;  m = m * 0.125;
    while m <= 0.75 do
        n = n - 7;  m = m / 0.25;
    return (m, n);

tiny = Normalised(3.0 * 2.0^-1074);
huge = Normalised(2.0^1023);
third = Normalised(2.0^900 / 3.0);
near = Normalised(0.75);
down = InSteps(3.0 * 2.0^300);
up = InSteps(3.0 * 2.0^-302);
