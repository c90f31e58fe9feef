type Nibble of bits(4) {[3] sign};
type Control of bits(16) {
    [15:12] high : Nibble,
    [4 +: 8] middle {[0] odd, [7:6] top},
    [3, 0] ends,
};

func main() => integer
begin
    let x = 0xc5a3[15:0];
    println x[7:4], x[8 +: 4], x[3 *: 4], x[:4], x[15, 1:0];       //> 0xa0x50xc0x30x7
    println x[UInt(x[1:0])], (-1)[0 +: 5];                         //> 0x00x1f

    var control : Control = x;
    println control.high.sign, control.middle.top, control.ends;   //> 0x10x10x1
    control.middle.odd = '1';
    control.[high, ends] = '0001 10';
    println control;                                               //> 0x15ba
    control[15, 0] = '11';
    println control;                                               //> 0x95bb
    return 0;
end;
