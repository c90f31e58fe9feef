// Gathering and scattering bits under a mask.

// The bits of data where the mask is set, packed at the bottom.
bits(N) BitExtract(bits(N) data, bits(N) mask)
    bits(N) packed = Zeros(N);
    for i = N - 1 downto 0
        if mask<i> == '1' then packed = packed<N-2:0> : data<i>;
    return packed;

// The low bits of data, spread to where the mask is set.
bits(N) BitDeposit(bits(N) data, bits(N) mask)
    bits(N) spread = mask;
    bits(N) remaining = data;
    for i = 0 to N - 1
        if mask<i> == '1' then
            spread<i> = remaining<0>;
            remaining = '0' : remaining<N-1:1>;
    return spread;

// The bits where the mask is set at the bottom, and the others above them.
bits(N) BitGroup(bits(N) data, bits(N) mask)
    return LSL(BitExtract(data, NOT mask), BitCount(mask)) OR BitExtract(data, mask);
