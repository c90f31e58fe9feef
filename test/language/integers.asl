// DIV, MOD and >> round down; QUOT and REM round toward zero.
down = (-7 DIV 2, 7 DIV -2, -7 MOD 2, 7 MOD -2, -7 >> 1);
toward_zero = (-7 QUOT 2, -7 REM 2);
negative_shifts = (8 << -2, 8 >> -2);
powers = (2^10, -2^2, (-2)^3, 0^0);
ranks = (1 + 2 * 3, 10 - 3 - 2, 2 * 3^2, 12 DIV 2 * 3, 3 * 4 >> 1);
unbounded = 2^64 * 2^64 - 1;
across_53_bits = (2^53 + 1) - 2^53;
hex = 0xff_ff;
