exact = 0.1 + 0.2 == 0.3;
third = 1.0 / 3.0;
tiny = 2.0^-1074;
rounded = (RoundDown(-2.5), RoundUp(-2.5), RoundTowardsZero(-2.5));
mixed = Real(3) * 0.5 < 2.0;
