// Predicate-as-counter: sixteen bits that describe a predicate for up to four vectors. The lowest set bit of the low
// four gives the element size, and the bits above it a count of leading true elements, or with bit 15 set of leading
// false ones. With the low four bits clear, no element is true.

bits(width) CounterToPredicate(bits(16) counter, integer width)
    if counter<3:0> == '0000' then return Zeros(width);
    constant integer bytes = 1 << LowestSetBit(counter<3:0>);
    // The count has only as many bits as four vectors need.
    constant integer count = (UInt(counter) MOD CurrentVL) DIV (2 * bytes);
    constant bits(width) leading = ((1 << (count * bytes)) - 1)<width-1:0>;
    return _SignificantBits(if counter<15> == '1' then NOT leading else leading, 8 * bytes);

// `count` true elements: the last ones if `invert`, otherwise the first. All true is encoded as no leading false ones.
bits(width) EncodePredCount(integer esize, integer elements, integer count, boolean invert, integer width)
    if count == 0 then return Zeros(width);
    constant boolean trailing = invert || count == elements;
    constant integer leading = if trailing then elements - count else count;
    return ((if trailing then 0x8000 else 0) + (2 * leading + 1) * (esize DIV 8))<width-1:0>;

// What PredTest gives for that predicate with every element active.
bits(4) PredCountTest(integer elements, integer count, boolean invert)
    constant bit empty = if count == 0 then '1' else '0';
    constant bit full = if count == elements then '1' else '0';
    return if invert then full : empty : empty : '0' else (NOT empty) : empty : (NOT full) : '0';
