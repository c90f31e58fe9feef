type Level of enumeration {Low, High,};
type Sample of record {level : Level, gain : integer{2..8}, raw : bits(4)};

constant LANES = 2 * HALF;
constant HALF = 2;
config BIAS : integer = 7;
var issued : integer;
var left, right : boolean;
let first = Issue();
let second = Issue();
var Flags : collection {carry : bit, mode : bits(2)};

pragma unused_by_this_tool 1, "two";

func Issue() => integer
begin
    issued = issued + 1;
    return issued;
end;

func main() => integer
begin
    println issued, first, second, left, right, LANES + BIAS;      //> 212FALSEFALSE11

    // Base values
    var sample : Sample;
    var (text, ratio) : (string, real);
    var nearest : integer{-9..-3, 3, 12};
    var a, b : bits(8);
    println sample.level, sample.gain, sample.raw, text, ratio;    //> Low20x00
    println nearest, a, b;                                         //> 30x000x00

    // Records and arrays are copied.
    var bank : array [[LANES]] of Sample;
    bank[[1]] = Sample {raw = '1010', gain = 5, level = High};
    let before = bank;
    bank[[1]].raw[0] = '1';
    println before[[1]].raw, bank[[1]].raw, bank[[3]].gain;        //> 0xa0xb2
    sample.(gain, -, level) = (8, "unused", High);
    println sample.gain, sample.level;                             //> 8High
    var counts : array [[Level]] of integer;
    counts[[High]] = 4;
    println counts[[Low]], counts[[High]];                         //> 04

    let (x, -, y) = (1, 2, 3);
    let pair : (integer{}, boolean) = (x + y, TRUE);
    (a, b) = (b + 1, a + 2);
    - = Issue();
    println pair.item0, pair.item1, a, b, issued;                  //> 4TRUE0x010x023

    Flags.[carry, mode] = '101';
    println Flags.mode, Flags.[mode, carry];                       //> 0x10x3
    return 0;
end;
