case UInt('11') of
    when 0 x = 1;
