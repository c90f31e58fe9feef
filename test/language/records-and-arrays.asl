enumeration Colour {Red, Green};
type Flags = bits(8) { 7 Sign, 3:2 Mode };
type Pixel is (Colour colour, bit a, bits(2) b)

Pixel first;
first.colour = Green;
first.<a, b> = '101';
Pixel second = first;
second.b<0> = '0';

array [1..3] of integer row;
for i = 1 to 3
    row[i] = i * i;
copy = row;
row[2] = 0;

array [Colour] of bits(2) codes;
codes[Green] = '11';

Flags flags = Zeros();
flags.Mode = '11';
flags.<Sign, Mode> = flags.<Mode, Sign>;
