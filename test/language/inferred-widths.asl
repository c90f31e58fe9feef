integer size = 6;
bits(size) a = Ones();
size = 2;
a = Zeros();
bits(8) b = Zeros() : '101';
bits(8) c = if size == 2 then SignExtend('10') else Replicate('01');
same = c == Ones() - 1;
Elem[b, 1, 4] = Ones();
(sum, flags) = AddWithCarry(ZeroExtend('1'), c, '1');
