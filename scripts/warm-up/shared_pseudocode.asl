// Stands where Arm's library would, and uses the constructs that its floating point does. Its results mean nothing.

func Weigh{N}(x : bits(N), fpcr : FPCR_Type) => (boolean, real)
begin
    assert N IN {16, 32, 64};
    var weight : real;
    case fpcr.RMode of
        when '00' => weight = Real(UInt('1' :: x[N-2:0])) * 2.0^(-N);
        otherwise => unreachable;
    end;
    if fpcr.AH == '1' || fpcr.FIZ == '1' then
        weight = -weight;
    elsif !IsZero(x) && weight < 1.0 then
        weight = weight / 2.0;
    end;
    return (x[N-1] == '1', weight);
end;

func FPAdd{N}(a : bits(N), b : bits(N), fpcr : FPCR_Type) => bits(N)
begin
    let (negative, first) : (boolean, real) = Weigh{N}(a, fpcr);
    let (-, second) = Weigh{N}(b, fpcr);
    var sum : integer = RoundDown((first + second) * 1000.0);
    while sum > 1000 looplimit 8 do
        sum = sum DIVRM 2;
    end;
    return if negative then Zeros{N} else sum[N-1:0];
end;
