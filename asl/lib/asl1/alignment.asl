// ASL1's alignment functions: to a multiple of `size`, or of 2^p2. A bit vector that is aligned upward may wrap.

pure func AlignDownSize(x : integer, size : integer) => integer
begin
    assert x >= 0;
    return x - x MOD size;
end;

pure func AlignUpSize(x : integer, size : integer) => integer
begin
    assert x >= 0;
    return x + (-x) MOD size;
end;

pure func IsAlignedSize(x : integer, size : integer) => boolean
begin
    return x MOD size == 0;
end;

pure func AlignDownP2(x : integer, p2 : integer) => integer
begin
    return AlignDownSize(x, 1 << p2);
end;

pure func AlignUpP2(x : integer, p2 : integer) => integer
begin
    return AlignUpSize(x, 1 << p2);
end;

pure func IsAlignedP2(x : integer, p2 : integer) => boolean
begin
    return IsAlignedSize(x, 1 << p2);
end;

pure func AlignDownSize{N}(x : bits(N), size : integer{1..2^N}) => bits(N)
begin
    return AlignDownSize(UInt(x), size)[0 +: N];
end;

pure func AlignUpSize{N}(x : bits(N), size : integer{1..2^N}) => bits(N)
begin
    return AlignUpSize(UInt(x), size)[0 +: N];
end;

pure func IsAlignedSize{N}(x : bits(N), size : integer{1..2^N}) => boolean
begin
    return IsAlignedSize(UInt(x), size);
end;

pure func AlignDownP2{N}(x : bits(N), p2 : integer{0..N}) => bits(N)
begin
    return AlignDownSize(x, 1 << p2);
end;

pure func AlignUpP2{N}(x : bits(N), p2 : integer{0..N}) => bits(N)
begin
    return AlignUpSize(x, 1 << p2);
end;

pure func IsAlignedP2{N}(x : bits(N), p2 : integer{0..N}) => boolean
begin
    return IsAlignedSize(x, 1 << p2);
end;

pure func AlignDown{N}(x : bits(N), p2 : integer{1..N}) => bits(N)
begin
    return AlignDownP2(x, p2);
end;

pure func AlignUp{N}(x : bits(N), p2 : integer{1..N}) => bits(N)
begin
    return AlignUpP2(x, p2);
end;
