if UInt('1') == 1 then
    width = 8;
else
    width = 16;
doubled = 2 * width;
