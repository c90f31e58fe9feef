// ZA seen as square tiles. There are esize/8 tiles of esize-bit elements, and their rows are interleaved in ZA.

// The row of ZA that holds a row of a tile.
integer _TileRow(integer tile, integer esize, integer row)
    assert 0 <= tile && tile < esize DIV 8;
    return row * (esize DIV 8) + tile;

// A row of a tile, or a column if `vertical`.
bits(width) ZAslice[integer tile, integer esize, boolean vertical, integer slice, integer width]
    if !vertical then return ZAvector[_TileRow(tile, esize, slice), width];
    bits(width) column;
    for row = 0 to width DIV esize - 1
        Elem[column, row, esize] = Elem[ZAvector[_TileRow(tile, esize, row), width], slice, esize];
    return column;

ZAslice[integer tile, integer esize, boolean vertical, integer slice, integer width] = bits(width) value
    if !vertical then
        ZAvector[_TileRow(tile, esize, slice), width] = value;
        return;
    for row = 0 to width DIV esize - 1
        constant integer index = _TileRow(tile, esize, row);
        bits(width) vector = ZAvector[index, width];
        Elem[vector, slice, esize] = Elem[value, row, esize];
        ZAvector[index, width] = vector;

// A whole tile, with row 0 in the lowest bits.
bits(width) ZAtile[integer tile, integer esize, integer width]
    constant integer SVL = CurrentSVL;
    assert width == SVL * SVL DIV esize;
    bits(width) rows;
    for row = 0 to SVL DIV esize - 1
        Elem[rows, row, SVL] = ZAvector[_TileRow(tile, esize, row), SVL];
    return rows;

ZAtile[integer tile, integer esize, integer width] = bits(width) value
    constant integer SVL = CurrentSVL;
    assert width == SVL * SVL DIV esize;
    for row = 0 to SVL DIV esize - 1
        ZAvector[_TileRow(tile, esize, row), SVL] = Elem[value, row, SVL];
