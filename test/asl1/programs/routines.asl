type Wide of bits(8) {[0] enable};
var store : array [[2]] of Wide;

accessor Cell{N}(index : integer) <=> value : bits(N)
begin
    readonly getter
        return store[[index]][:N];
    end;
    setter
        store[[index]] = ZeroExtend{8}(value);
    end;
end;

accessor Last() <=> value : Wide
begin
    setter store[[1]] = value; end;
    getter return store[[1]]; end;
end;

pure func Doubled{N : integer{1..8}}(x : bits(N)) => bits(2 * N)
begin
    return x :: x;
end;

func Padded{N, M}(x : bits(M)) => bits(N)
begin
    return x :: Zeros{N - M};
end;

func Kind(x : integer) => string begin return "integer"; end;
func Kind{N}(x : bits(N)) => string begin return "bits" ++ N; end;

implementation func Choice() => integer begin return 2; end;
impdef func Choice() => integer begin return 1; end;

// The library has its own N, Min and X, which these do not disturb.
constant size = 3;
func Min(a : integer, b : integer) => integer begin return 99; end;

func main() => integer
begin
    Cell{4}(1) = '1010';
    Last().enable = '1';
    Last()[7] = '1';
    let whole : bits(8) = Cell{}(1);
    let padded : bits(8) = Padded{, 2}('11');
    let ones : bits(size) = Ones{};
    println whole, padded, ones, Doubled{2}('10');                 //> 0x8b0xc00x70xa
    println Kind(1), Kind{3}(ones), Choice();                      //> integerbits32
    println Min(1, 2), LSL('0011', 1);                             //> 990x6
    return 0;
end;
