// Predicates. A predicate has a bit for each byte of a vector; the lowest bit of an element says whether it is active.

enumeration SVECmp {Cmp_EQ, Cmp_NE, Cmp_GE, Cmp_GT, Cmp_LT, Cmp_LE, Cmp_UN};
type CmpOp = SVECmp;

bit PredicateElement(bits(N) pred, integer e, integer esize)
    return pred<e * (esize DIV 8)>;

boolean ActivePredicateElement(bits(N) pred, integer e, integer esize)
    return pred<e * (esize DIV 8)> == '1';

bit ElemP[bits(N) pred, integer e, integer esize]
    return pred<e * (esize DIV 8)>;

// Clears the element's other bits.
ElemP[bits(N) &pred, integer e, integer esize] = bit value
    Elem[pred, e, esize DIV 8] = ZeroExtend(value, esize DIV 8);

// The predicate without the bits that elements of this size ignore.
bits(N) _SignificantBits(bits(N) pred, integer esize)
    return pred AND Replicate(1<esize DIV 8 - 1:0>, N DIV (esize DIV 8));

boolean AnyActiveElement(bits(N) mask, integer esize)
    return !IsZero(_SignificantBits(mask, esize));

// -1 if there is none.
integer LastActiveElement(bits(N) mask, integer esize)
    return (_BitLength(UInt(_SignificantBits(mask, esize))) - 1) DIV (esize DIV 8);

// The element of x where the mask is last active; '0' if it never is.
bit LastActive(bits(N) mask, bits(N) x, integer esize)
    constant integer last = LastActiveElement(mask, esize);
    return if last < 0 then '0' else PredicateElement(x, last, esize);

// NZCV over the active elements: the first is true, none is true, the last is not true, and 0.
bits(4) PredTest(bits(N) mask, bits(N) result, integer esize)
    constant bits(N) active = _SignificantBits(mask, esize);
    constant bits(N) chosen = active AND result;
    constant bits(N) first = active AND NOT (active - 1);
    return (NOT IsZeroBit(chosen AND first)) : IsZeroBit(chosen) : (NOT LastActive(mask, result, esize)) : '0';

// How many elements a pattern selects: POW2, VL1 to VL8, VL16 to VL256, MUL4, MUL3 or ALL. Other patterns select none,
// and so does a fixed length that does not fit.
integer DecodePredCount(bits(5) pattern, integer esize)
    constant integer elements = CurrentVL DIV esize;
    constant integer code = UInt(pattern);
    if code == 31 then return elements;
    if code == 30 then return elements DIV 3 * 3;
    if code == 29 then return elements DIV 4 * 4;
    if code == 0 then return 1 << (_BitLength(elements) - 1);
    constant integer length = if code <= 8 then code elsif code <= 13 then 16 << (code - 9) else 0;
    return if length <= elements then length else 0;
